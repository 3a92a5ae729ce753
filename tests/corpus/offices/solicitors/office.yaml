name: Harcourt and Vale
full_name: Harcourt and Vale Solicitors LLP
address: 14 Cathedral Yard, Exeter
phone: 01632 960412
operator: "0"
language: en
timezone: Europe/London
hours:
  mon-fri: ["09:00-13:00", "14:00-17:00"]
holidays: [2026-04-03, 2026-04-06, 2026-12-25]
after_hours: "599"
public_phones: ["510"]
