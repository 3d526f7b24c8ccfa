//! A known device as the columns and notes that a lab might give it.

use super::known::{Dice, Known, Mode};

/// Each heading in English three ways, and in German, French, Spanish, Japanese, Korean and both Chinese scripts.
const HEADINGS: [&str; 14] = [
    "Mode|Test mode|Technology|Betriebsart|Mode|Modo|モード|모드|模式|模式",
    "Radio|Module|Radio|Modul|Module|Módulo|モジュール|모듈|模块|模組",
    "Frequency|Freq.|Tx frequency|Frequenz|Fréquence|Frecuencia|周波数|주파수|频率|頻率",
    "Power|Conducted power|Output power|Sendeleistung|Puissance de sortie|Potencia|出力|출력|输出功率|輸出功率",
    "Tolerance|Tol.|Tune-up tolerance|Toleranz|Tolérance|Tolerancia|許容差|허용오차|容差|容差",
    "Tune-up power|Tune-up limit|Max. tune-up|Max. Tune-up|Tune-up|Tune-up|チューンアップ電力|튠업 전력|调谐功率|調諧功率",
    "Gain|Antenna gain|Ant. gain|Antennengewinn|Gain d'antenne|Ganancia|アンテナ利得|안테나 이득|天线增益|天線增益",
    "Distance|Separation|Min. separation distance|Abstand|Distance|Distancia|距離|이격 거리|距离|距離",
    "Cable loss|Feeder loss|Loss|Kabeldämpfung|Perte de câble|Pérdida del cable|ケーブル損失|케이블 손실|线损|線損",
    "Duty cycle|Duty factor|Duty|Tastverhältnis|Rapport cyclique|Ciclo de trabajo|デューティ比|듀티|占空比|佔空比",
    "Ant|Chain|Port|Antenne|Antenne|Antena|アンテナ|안테나|天线|天線",
    "Power per port|Power per chain|Power, each antenna|Leistung pro Antenne|Puissance par antenne|Potencia por puerto|\
     ポートあたり出力|포트당 출력|每端口功率|每埠功率",
    "Number of ports|Chains|No. of antennas|Anzahl Antennen|Nombre d'antennes|Número de puertos|ポート数|포트 수|端口数|埠數",
    "Power density|MPE|Result|Leistungsdichte|Densité de puissance|Densidad de potencia|電力密度|전력 밀도|功率密度|功率密度",
];

#[derive(Clone, Copy)]
enum Of {
    Name,
    Radio,
    Frequency,
    Power,
    Tolerance,
    TuneUp,
    Gain,
    Distance,
    Loss,
    Duty,
    Chain,
    PowerOfEach,
    Count,
    Density,
}

const UNKNOWN_HEADINGS: [&str; 6] = ["Wert X", "Zyx", "Qualified", "Kolumna", "Special", "未知"];

#[derive(Clone)]
pub(super) struct Column {
    pub heading: String,
    pub unit: &'static str,
    pub cells: Vec<String>,
    /// It is a part of the value to its left.
    pub is_continuation: bool,
}

pub(super) struct Dressed {
    pub columns: Vec<Column>,
    pub caption: Option<String>,
    pub note: Option<String>,
}

struct Dresser<'a> {
    known: &'a Known,
    dice: &'a mut Dice,
    language: usize,
    dressed: Dressed,
}

/// Rounded to the side of more exposure, so that a device that fails is still written as one that fails.
fn rounded_up(value: f64) -> String {
    let scale = 10f64.powi(3 - value.log10().floor() as i32);
    format!("{:.*}", (scale.log10().round() as i32).max(0) as usize, (value * scale).ceil() / scale)
}

fn plain(value: f64) -> String {
    ((value * 1e4).round() / 1e4 + 0.0).to_string()
}

fn power_in(unit: &str, dbm: f64) -> String {
    match unit {
        "dBm" => plain(dbm),
        "mW" => rounded_up(10f64.powf(dbm / 10.0)),
        _ => rounded_up(10f64.powf(dbm / 10.0 - 3.0)),
    }
}

pub(super) fn of(known: &Known, dice: &mut Dice) -> Dressed {
    let language = if dice.one_in(2) { 0 } else { 3 + dice.below(7) };
    let dressed = Dressed { columns: Vec::new(), caption: None, note: None };
    let mut dresser = Dresser { known, dice, language, dressed };
    dresser.add(if known.has_radios { Of::Radio } else { Of::Name }, "", |mode| mode.name.to_owned());
    dresser.frequency();
    dresser.power();
    dresser.gain_and_distance();
    dresser.the_rest();
    if dresser.dice.one_in(5) {
        dresser.one_unknown_heading();
    }
    dresser.dressed
}

impl Dresser<'_> {
    fn heading(&mut self, of: Of) -> String {
        let choice = if self.language == 0 { self.dice.below(3) } else { self.language };
        HEADINGS[of as usize].split('|').nth(choice).unwrap().to_owned()
    }

    fn add(&mut self, of: Of, unit: &'static str, cell: impl Fn(&Mode) -> String) {
        let heading = self.heading(of);
        self.add_headed(&heading, unit, cell);
    }

    fn add_headed(&mut self, heading: &str, unit: &'static str, cell: impl Fn(&Mode) -> String) {
        let cells = self.known.modes.iter().map(cell).collect();
        self.dressed.columns.push(Column {
            heading: heading.to_owned(),
            unit,
            cells,
            is_continuation: heading.is_empty(),
        });
    }

    fn frequency(&mut self) {
        let (unit, scale) = self.dice.pick(&[("MHz", 1.0), ("MHz", 1.0), ("GHz", 1e3)]);
        let (low, high) =
            (|mode: &Mode| plain(mode.megahertz.0 / scale), |mode: &Mode| plain(mode.megahertz.1 / scale));
        let sign = self.dice.pick(&["-", "~", " – "]);
        match self.dice.below(3) {
            _ if self.known.modes[0].megahertz.0 == self.known.modes[0].megahertz.1 => {
                self.add(Of::Frequency, unit, high)
            }
            0 => self.add(Of::Frequency, unit, |mode| format!("{}{sign}{}", low(mode), high(mode))),
            1 => {
                self.add(Of::Frequency, unit, low);
                self.add_headed("", "", |_| "~".to_owned());
                self.add_headed("", "", high);
            }
            _ => {
                self.add_headed("Low frequency", unit, low);
                self.add_headed("High frequency", unit, high);
            }
        }
    }

    fn power(&mut self) {
        let (known, unit) = (self.known, self.dice.pick(&["dBm", "dBm", "dBm", "mW", "W"]));
        let (tolerance, power) = (known.tolerance_db, |mode: &Mode| power_in(unit, mode.dbm));
        let style = if tolerance == 0.0 { 9 } else { self.dice.below(if known.chains == 1 { 6 } else { 2 }) };
        match (known.chains, style) {
            (1, 2) => self.add(Of::Power, "dBm", |mode| format!("{}±{tolerance}", mode.dbm)),
            (1, 3) => {
                self.add(Of::Power, "dBm", |mode| plain(mode.dbm));
                self.add_headed("", "", |_| "±".to_owned());
                self.add_headed("", "", |_| plain(tolerance));
            }
            (1, 4 | 5) => {
                self.add(Of::Power, unit, power);
                self.add(Of::TuneUp, unit, |mode| power_in(unit, mode.dbm + tolerance));
            }
            (1, _) => self.add(Of::Power, unit, power),
            (chains, _) if self.dice.one_in(2) => {
                self.add(Of::PowerOfEach, unit, power);
                self.add(Of::Count, "", |_| chains.to_string());
            }
            (chains, _) => {
                let (chain, heading) = (self.heading(Of::Chain), self.heading(Of::Power));
                (1..=chains).for_each(|number| self.add_headed(&format!("{chain} {number} {heading}"), unit, power));
            }
        }
        match style {
            0 => self.add(Of::Tolerance, "dB", |_| plain(tolerance)),
            1 => self.dressed.note = Some(format!("Note: the tune-up tolerance is ±{tolerance} dB.")),
            _ => {}
        }
    }

    fn gain_and_distance(&mut self) {
        let known = self.known;
        let mut caption = Vec::new();
        match self.dice.below(6) {
            0 if known.modes.iter().all(|mode| mode.dbi == known.modes[0].dbi) => {
                caption.push(format!("antenna gain {} dBi", known.modes[0].dbi));
            }
            1 => self.add(Of::Gain, "numeric", |mode| rounded_up(10f64.powf(mode.dbi / 10.0))),
            2 => self.add(Of::Gain, "dBd", |mode| plain(mode.dbi - 2.15)),
            _ => self.add(Of::Gain, "dBi", |mode| plain(mode.dbi)),
        }
        let (unit, scale) = self.dice.pick(&[("mm", 1.0), ("cm", 10.0), ("m", 1e3)]);
        let distance = plain(known.millimetres / scale);
        match self.dice.one_in(5) {
            true => caption.push(format!("separation distance {distance} {unit}")),
            false => self.add(Of::Distance, unit, |_| distance.clone()),
        }
        self.dressed.caption =
            (!caption.is_empty()).then(|| format!("Table 3: results with {}", caption.join(" and ")));
    }

    fn the_rest(&mut self) {
        let known = self.known;
        if known.loss_db > 0.0 {
            let sign = self.dice.pick(&[1.0, 1.0, -1.0]);
            self.add(Of::Loss, "dB", |_| plain(sign * known.loss_db));
        }
        if known.duty_percent < 100.0 {
            self.add(Of::Duty, "%", |_| plain(known.duty_percent));
        }
        let extras = [
            ("Channel", "", "11"),
            ("Data rate (Mbps)", "", "6"),
            ("Return loss", "dB", "14"),
            ("Bandwidth", "MHz", "20"),
        ];
        for (heading, unit, cell) in extras.into_iter().chain([("Remark", "", "worst case"), ("Verdict", "", "Pass")]) {
            if self.dice.one_in(5) {
                self.add_headed(heading, unit, |_| cell.to_owned());
            }
        }
        if self.dice.one_in(3) {
            self.add_headed("EIRP", "dBm", |mode| format!("{:.2}", known.maximum_dbm(mode) + mode.dbi - known.loss_db));
        }
        if known.pack == 2 && self.dice.one_in(2) {
            self.add(Of::Density, "mW/cm²", |mode| rounded_up(known.density(mode)));
        }
    }

    /// Any one column may be the one: an input, a result or something of no bearing. A radio's column is left alone,
    /// since rows of names that nothing marks as radios are modes by definition.
    fn one_unknown_heading(&mut self) {
        let first = usize::from(self.known.has_radios);
        let columns = &mut self.dressed.columns;
        let at = first + self.dice.below(columns.len() - first);
        if !columns[at].is_continuation {
            columns[at].heading = self.dice.pick(&UNKNOWN_HEADINGS).to_owned();
        }
    }
}
