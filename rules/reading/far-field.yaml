# The words by which the parameter of common/far-field.yaml is recognised.
format: 1

vocabulary:
  allow_near_field:
    words:
      "yes": [ja, oui, sí, si, はい, あり, 有, 有り, 예, 네, 있음, 是]
      "no": [nein, non, いいえ, なし, 無, 無し, 아니요, 아니오, 없음, 否, 无]
