name: 宏遠建設
full_name: 宏遠建設開發股份有限公司
address: 台中市西屯區市政北二路238號15樓
phone: 04-2251-6688
operator: "9"
timezone: Asia/Taipei
hours:
  mon-fri: ["08:30-12:00", "13:00-17:30"]
  sat: "09:00-12:00"
  sun: closed
holidays: [2026-04-03, 2026-05-01]
after_hours: "119"
public_phones: ["100"]
