name: 霧溪鎮公所
full_name: 南投縣霧溪鎮公所
address: 南投縣霧溪鎮中正路一段42巷6號
phone: 049-555-0311
operator: "99"
timezone: Asia/Taipei
hours:
  mon-fri: ["08:00-12:00", "13:30-17:30"]
  2026-07-15: closed
holidays: [2026-02-27, 2026-04-03, 2026-09-25]
after_hours: "090"
public_phones: ["080"]
