name: Northline Freight
full_name: Northline Freight and Storage Limited
address: 480 Dockside Road, Halifax, Nova Scotia
phone: 902-555-0183
operator: "0"
language: en
timezone: America/Halifax
hours:
  mon-fri: ["07:00-12:00", "13:00-17:00"]
holidays: [2026-04-03, 2026-07-01]
after_hours: "711"
public_phones: ["790"]
