# Other words for those that headings are matched by: other spellings, German, French, Spanish, Japanese, Korean, and
# simplified and traditional Chinese. The translations are model-made, and no native speaker has reviewed them.
#
# A word is found inside a compound too, and accents and spaces do not count. A word that is not here leaves a doubt.
format: 1

columns:
  translations:
    # Inputs
    frequency: Frequenz, Frequenzen, fréquence, fréquences, frecuencia, frecuencias, 周波数, 주파수, 频率, 頻率, 频点, 頻點
    power: Leistung, Leistungs, puissance, potencia, 電力, パワー, 전력, 파워, 功率
    antenna input power: 天线输入功率, 天線輸入功率, 空中線入力電力, 안테나입력전력
    output: Ausgang, Ausgangs, sortie, salida, 出力, 출력, 输出, 輸出
    conducted: leitungsgebunden, leitungsgebundene, geleitet, geleitete, conduite, conducida, 伝導, 전도, 传导, 傳導
    antenna power: 空中線電力, 공중선전력, 안테나공급전력
    tune up: tuneup, Abgleich, チューンアップ, 튠업, 调谐, 調諧, 调校, 調校
    target: Ziel, Soll, cible, objetivo, 目標, 목표, 目标
    tolerance: Toleranz, tolérance, tolerancia, 許容差, 許容偏差, 公差, 偏差, 허용오차, 허용편차, 공차, 容差, 误差, 誤差
    gain: Gewinn, ganancia, 利得, ゲイン, 이득, 게인, 增益
    distance: Abstand, Entfernung, Distanz, distancia, 距離, 거리, 距离
    separation: Trennung, Trenn, séparation, separación, 離隔, 分離, 이격, 分离, 间隔, 間隔
    duty cycle: >-
      Tastverhältnis, Tastgrad, Einschaltdauer, Sendeanteil, rapport cyclique, cycle de service, facteur d'utilisation,
      facteur de marche, ciclo de trabajo, ciclo útil, ciclo de servicio, デューティ, デューティー, デューティ比,
      デューティー比, デューティサイクル, デューティーサイクル, 듀티, 듀티비, 듀티사이클, 占空比, 佔空比, 工作周期, 工作週期, 責任週期
    loss: Verlust, Verluste, Dämpfung, perte, pertes, affaiblissement, pérdida, pérdidas, 損失, ロス, 손실, 损耗, 損耗, 损失
    cable: Kabel, Leitungs, câble, câbles, ケーブル, 給電線, 케이블, 급전선, 电缆, 電纜, 线缆, 線纜, 纜線, 馈线, 饋線
    cable loss: 线损, 線損
    return loss: >-
      Rückflussdämpfung, Reflexionsdämpfung, perte de retour, pertes de retour, pérdida de retorno, pérdidas de retorno,
      リターンロス, 反射損失, 반사손실, 回波损耗, 回波損耗, 回損, 回损
    eirp: >-
      PIRE, 等価等方輻射電力, 等価等方放射電力, 등가등방복사전력, 等效全向辐射功率, 等效全向輻射功率, 等效等向輻射功率
    erp: PAR, PRA, 実効輻射電力, 実効放射電力, 실효복사전력, 有效辐射功率, 有效輻射功率
    radiated: Strahlungs, abgestrahlte, rayonnée, radiada, 放射, 輻射, 복사, 방사, 辐射
    field strength: >-
      Feldstärke, intensité de champ, intensité du champ, champ électrique, intensidad de campo, campo eléctrico, 電界強度,
      전계강도, 전기장강도, 场强, 場強, 电场强度, 電場強度
    measurement: Mess, Messung, mesure, medición, medida
    measured: gemessen, gemessene, gemessener, mesuré, mesurée, medido, 測定, 実測, 측정, 测量, 測量, 量測, 实测, 實測
    sar: DAS, 比吸収率, 전자파흡수율, 比吸收率
    reflection: Reflexion, Reflexions, réflexion, reflexión, 反射, 반사
    ground: Boden, sol, suelo, 大地, 地面, 지면
    population: Bevölkerung, población, Personengruppe, 人群

    # Qualifiers
    maximum: maximal, maximale, maximaler, Höchst, máximo, máxima, 最大, 最高, 최대, 최고
    minimum: minimal, minimale, minimaler, Mindest, mínimo, mínima, 最小, 최소
    average: >-
      averaged, mean, mittlere, mittlerer, Mittelwert, Durchschnitt, Durchschnitts, gemittelt, gemittelte, moyenne, moyen,
      media, medio, promedio, promediada, 平均, 평균
    time: Zeit, zeitlich, temps, temporelle, tiempo, temporal, 時間, 시간, 时间
    peak: Spitze, Spitzen, crête, pico, ピーク, 尖頭, 피크, 첨두, 峰值
    nominal: Nenn, nominale, 定格, 公称, 정격, 额定, 額定, 标称, 標稱
    declared: deklariert, deklarierte, déclarée, declarada, 申告, 宣称, 宣稱, 宣告
    calculated: berechnet, berechnete, berechneter, calculé, calculée, calculado, calculada, 計算, 계산, 计算
    estimated: geschätzt, geschätzte, estimé, estimado, 推定, 추정, 估算, 估计, 估計
    including: includes, inkl, inklusive, einschließlich, incluant, avec, con, incluida, 含む, 込み, 포함, 含, 包含
    transmit: >-
      Sende, Sender, d'émission, transmisión, emisión, 送信, 송신, 发射, 發射, 发送, 傳送
    receive: Empfang, Empfangs, réception, recepción, 受信, 수신, 接收
    uplink: montante, ascendente, 上り, 상향, 上行
    downlink: descendante, descendente, 下り, 하향, 下行
    operating: Betriebs, Arbeits, fonctionnement, funcionamiento, operación, 動作, 使用, 동작, 사용, 工作, 操作
    test: Prüf, essai, ensayo, prueba, 試験, 시험, 测试, 測試
    evaluation: Bewertungs, évaluation, evaluación, 評価, 평가, 评估, 評估
    safety: Sicherheits, sécurité, seguridad, 安全, 안전
    worn: getragen, porté, portée, llevado, 装着, 착용, 佩戴, 穿戴
    contact: Kontakt, contacto, 接触, 접촉, 接觸
    continuous: kontinuierlich, Dauerbetrieb, continu, continuo, 連続, 연속, 连续, 連續
    body: Körper, corps, cuerpo, 人体, 인체, 人體
    center: Mitten, Träger, centrale, central, 中心, 중심
    range: Bereich, plage, gamme, rango, 範囲, 범위, 范围, 範圍
    low: untere, von, basse, inférieure, baja, inferior, 下限, 最低, 하한, 최저, 低
    high: obere, bis, haute, supérieure, alta, superior, 高
    upper limit: Obergrenze, 上限, 상한
    numeric: linéaire, numérique, lineal, numérico, numérica, numerisch, 真数, 倍, 배, 数值, 數值, 线性, 線性
    value: Wert, valeur, valor, 値, 값, 值
    level: Pegel, niveau, nivel, レベル, 레벨, 电平, 位準
    factor: Faktor, facteur, coefficient, 係数, 계수, 系数, 係數, 因子
    setting: Einstellung, réglage, ajuste, 設定, 설정, 设置, 设定
    amplifier: Verstärker, amplificateur, amplificador, 増幅器, アンプ, 증폭기, 放大器
    at: an der, à l, en la
    of: der, des, dem, zum, zur, am, de, du, la, le, les, au, del, el, al, en, の, 의, 的

    # Antennas and chains
    antenna: Antenne, Antennen, antena, アンテナ, 空中線, 안테나, 공중선, 天线, 天線
    antennas: Antennenanzahl, Antennenzahl, antennes, antenas, アンテナ数, 안테나수, 天线数, 天線數, 天线数量, 天線數量
    chain: Kette, Pfad, chaîne, voie, cadena, チェーン, 체인, 链路, 鏈路
    port: Anschluss, puerto, ポート, 端子, 포트, 端口, 埠
    ports: Anschlüsse, puertos, ポート数, 포트수, 端口数, 端口数量, 埠數
    number: Anzahl, Nummer, nombre de, nombre d, numéro, número, 番号, 번호, 序号, 序號, 编号, 編號
    per: pro, je, por, chaque, cada, あたり, 当たり, 毎, 당, 每, 每个, 每個, 各
    per antenna: par antenne, par port, par voie, par chaîne, par porteuse
    total: Gesamt, Summe, totale, somme, suma, 合計, 総, 합계, 총, 总, 總, 合计
    simultaneous: >-
      gleichzeitig, simultané, simultanée, simultanément, simultáneo, simultánea, simultáneamente, 同時, 동시, 同时
    not: nicht, kein, keine, pas, jamais, ない, ません, 不, 않, 불가, 없

    # Names
    name: Bezeichnung, nom, nombre, 名称, 名前, 이름, 명칭, 名稱
    mode: Modus, Betriebsart, modo, モード, 方式, 모드, 방식, 模式
    modulation: modulación, 変調, 변조, 调制, 調製, 調變
    technology: Technologie, Technik, tecnología, 技術, 기술, 技术, 制式
    band: bande, banda, バンド, 帯, 帯域, 대역, 밴드, 频段, 頻段, 频带, 頻帶
    channel: Kanal, canal, チャネル, チャンネル, 채널, 信道, 頻道, 频道, 通道
    model: Modell, modèle, modelo, 型式, 型番, 모델, 型号, 型號
    product: Produkt, Gerät, produit, appareil, producto, equipo, 製品, 제품, 产品, 產品
    type: Typ, tipo, 種類, タイプ, 종류, 类型, 類型
    radio: Funk, 無線, 무선, 无线
    module: Modul, módulo, モジュール, 모듈, 模块, 模組
    note: Hinweis, Anmerkung, Bemerkung, remarque, nota, observaciones, 備考, 注, 注記, 비고, 참고, 备注, 備註, 註
    unit: Einheit, unité, unidad, 単位, 단위, 单位, 單位

    # Results, and figures of no bearing
    density: Dichte, Flussdichte, densité, densidad, 密度, 束密度, 밀도
    limit: Grenzwert, Grenze, limite, límite, 限度, 制限, 基準, 規格, 제한, 한계, 기준, 限值, 限制
    threshold: Schwelle, Schwellwert, Schwellenwert, seuil, umbral, しきい値, 閾値, 임계값, 阈值, 閾值, 门限, 門檻
    result: Ergebnis, résultat, resultado, 結果, 결과, 结果
    verdict: Urteil, Bewertung, veredicto, 判定, 판정, 结论, 結論
    ratio: Verhältnis, Quotient, rapport, relación, 比率, 비율, 比值
    margin: Reserve, marge, margen, マージン, 마진, 余量, 裕度
    bandwidth: Bandbreite, largeur de bande, ancho de banda, 帯域幅, 대역폭, 带宽, 頻寬
    rate: Datenrate, débit, velocidad, 速度, レート, 속도, 速率
    lambda: λ
    height: Höhe, hauteur, altura, 高さ, 높이, 高度
    length: Länge, longueur, longitud, 長さ, 길이, 长度, 長度
    sensitivity: Empfindlichkeit, sensibilité, sensibilidad, 感度, 감도, 灵敏度, 靈敏度
    temperature: Temperatur, température, temperatura, 温度, 온도, 溫度
    voltage: Spannung, tension, voltaje, 電圧, 전압, 电压, 電壓

    # Units
    mW: 毫瓦
    W: 瓦
    mm: 毫米, 公釐
    cm: 厘米, 公分
    MHz: 兆赫, 兆赫兹
