name: 明湖高中
full_name: 高雄市立明湖高級中學
address: 高雄市左營區翠華路720號
phone: 07-555-4620
operator: "9"
timezone: Asia/Taipei
hours:
  mon-fri: ["07:30-12:00", "13:00-17:00"]
  2026-03-21: "08:00-12:00"
  2026-03-23: closed
holidays: [2026-04-03, 2026-06-19]
after_hours: "555"
public_phones: ["590"]
