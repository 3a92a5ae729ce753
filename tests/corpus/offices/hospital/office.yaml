name: 仁澤醫院
full_name: 仁澤醫療財團法人仁澤紀念醫院
address: 台中市西屯區福安路二段85號
phone: 04-5550-2300
operator: "1000"
timezone: Asia/Taipei
hours:
  mon-fri: "08:00-17:00"
  sat: "08:00-12:00"
holidays: [2026-02-17, 2026-06-19]
after_hours: "1199"
public_phones: ["1801", "1802"]
