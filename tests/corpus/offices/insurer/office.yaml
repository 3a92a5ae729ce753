# A model-written, invented branch of a Taiwanese insurance company.
name: 禾岳人壽台中分公司
full_name: 禾岳人壽保險股份有限公司台中分公司
address: 台中市西屯區文心路三段268號12樓
phone: "04-2358-6927"
operator: "9"
language: zh-TW
timezone: Asia/Taipei
hours:
  mon-fri: "08:30-17:30"
  sat: closed
  sun: closed
after_hours: "180"
public_phones: ["199"]
