name: 恒岳机械
full_name: 洛阳恒岳重型机械制造有限公司
address: 洛阳市涧西区建设路206号
phone: 0379-5550-3120
operator: "800"
timezone: Asia/Shanghai
hours:
  mon-fri: ["08:00-11:30", "13:30-17:30"]
  sat: "08:00-11:30"
holidays: [2026-04-06, 2026-05-01]
after_hours: "119"
public_phones: ["190"]
