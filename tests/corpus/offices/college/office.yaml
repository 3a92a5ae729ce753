name: Alder College
full_name: Alder Valley Community College
address: 900 Campus Drive, Medford, Oregon
phone: 541-555-0126
operator: "0"
language: en
timezone: America/Los_Angeles
hours:
  mon-fri: ["08:00-12:00", "13:00-17:00"]
  2026-03-23: closed
holidays: [2026-05-25]
after_hours: "4911"
public_phones: ["4900"]
