name: 云帆科技
full_name: 杭州云帆信息技术有限公司
address: 杭州市滨江区江陵路88号5幢
phone: 0571-5550-6600
operator: "8000"
timezone: Asia/Shanghai
hours:
  mon-fri: ["09:00-12:00", "13:00-18:00"]
  2026-10-10: "09:00-18:00"
holidays: [2026-05-01, 2026-10-01, 2026-10-02]
after_hours: "8110"
public_phones: ["8090"]
