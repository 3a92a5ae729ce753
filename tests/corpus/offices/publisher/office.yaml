# An invented Taiwanese publishing house. Model-written.
name: 青硯出版社
full_name: 青硯文化出版股份有限公司
address: 台北市中正區汀州路三段268號5樓
phone: "02-2365-4180"
operator: "100"
language: zh-TW
timezone: Asia/Taipei
hours:
  mon-fri: "09:00-18:00"
  sat: closed
  sun: closed
after_hours: "190"
public_phones: ["155"]
