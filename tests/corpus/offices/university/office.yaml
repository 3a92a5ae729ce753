name: 青嵐大學
full_name: 私立青嵐科技大學
address: 新竹縣竹東鎮學府路300號
phone: 03-555-7200
operator: "0"
timezone: Asia/Taipei
hours:
  mon-thu: ["08:00-12:00", "13:00-17:00"]
  fri: "08:00-12:00"
  2026-03-25: closed
holidays: [2026-04-03, 2026-04-06]
after_hours: "7995"
public_phones: ["7900"]
