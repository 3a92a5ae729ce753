name: Maple Ridge Clinic
full_name: Maple Ridge Family Health Center
address: 2750 Juniper Avenue, Boise, Idaho
phone: 208-555-0147
operator: "1000"
language: en
timezone: America/Boise
hours:
  mon-fri: "08:00-18:00"
  sat: "09:00-12:00"
holidays: [2026-05-25, 2026-11-26]
after_hours: "1900"
public_phones: ["1800"]
