# An invented food manufacturer. Its head office and its plant share one switchboard.
name: 穗滿食品
full_name: 穗滿食品工業股份有限公司
address: 台南市永康區永安路276號
phone: "06-2537480"
operator: "9"
language: zh-TW
timezone: Asia/Taipei
hours:
  mon-fri: "08:00-17:30"
  sat: "08:00-12:00"
  sun: closed
after_hours: "590"
public_phones: ["580"]
