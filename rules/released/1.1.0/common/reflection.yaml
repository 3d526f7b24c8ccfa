# The ground can add to a calculated exposure.
format: 1
examples_in: common/reflection.examples

parameters:
  reflection:
    title: Reflection factor
    symbol: Γ
    help: Factor on the calculated power density. 1 in free space, 2.56 with ground reflection, 4 with full reflection
    headings: [ground reflection, ground reflections, ground factor, ground effect]
    default: 1
    at_least: 1
    at_most: 4
    words:
      "1": ["no", none, free space, nein, non, いいえ, なし, 無, 無し, 아니요, 아니오, 없음, 否, 无]
      "2.56": ["yes", ground, ground reflection, ja, oui, sí, si, はい, あり, 有, 有り, 예, 네, 있음, 是]
      "4": [full, full reflection]
