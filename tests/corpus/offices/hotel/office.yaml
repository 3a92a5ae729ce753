name: 海灣飯店
full_name: 花蓮星澄海灣大飯店
address: 花蓮縣壽豐鄉海岸路五段27號
phone: 03-555-8899
operator: "9"
timezone: Asia/Taipei
hours:
  mon-sun: "07:00-22:00"
  2026-11-16: closed
after_hours: "600"
public_phones: ["611", "612"]
