# The words by which the parameter of common/reflection.yaml is recognised.
format: 1

vocabulary:
  reflection:
    headings: [ground reflection, ground reflections, ground factor, ground effect]
    words:
      "1": ["no", none, free space, nein, non, いいえ, なし, 無, 無し, 아니요, 아니오, 없음, 否, 无]
      "2.56": ["yes", ground, ground reflection, ja, oui, sí, si, はい, あり, 有, 有り, 예, 네, 있음, 是]
      "4": [full, full reflection]
