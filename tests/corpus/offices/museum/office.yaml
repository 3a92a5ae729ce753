name: Harbour Museum
full_name: Port Aldous Harbour and Maritime Museum
address: 63 Wharf Street, Port Aldous
phone: 02 5550 4471
operator: "9"
language: en
timezone: Australia/Sydney
hours:
  mon-sat: "10:00-16:00"
  sun: closed
  2026-03-18: closed
holidays: [2026-04-03, 2026-12-25]
after_hours: "88"
public_phones: ["80"]
