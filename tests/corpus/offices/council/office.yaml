name: Wexcombe Council
full_name: Wexcombe Borough Council
address: 5 Market Square, Wexcombe
phone: 01632 960775
operator: "100"
language: en
timezone: Europe/London
hours:
  mon-thu: "08:30-17:00"
  fri: "08:30-15:30"
holidays: [2026-04-03, 2026-05-04]
after_hours: "199"
public_phones: ["190"]
