name: 鴻昇貿易
full_name: 鴻昇國際貿易股份有限公司
address: 台北市中山區松江路168號7樓
phone: 02-5550-1688
operator: "9"
timezone: Asia/Taipei
hours:
  mon-fri: ["09:00-12:00", "13:30-18:00"]
  2026-03-14: "09:00-12:00"
holidays: [2026-04-03, 2026-04-06, 2026-06-19]
after_hours: "199"
public_phones: ["150"]
