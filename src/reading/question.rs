//! Puts a doubt about a table into words.

use super::layout::Layout;
use super::role::Role;
use super::topic::Topic;
use crate::base::text::{listed, quoted};
use crate::device::{Answer, Doubt, TEXT_NOT_UNDERSTOOD};

pub(super) struct Question {
    /// The code of the warning that goes with it.
    code: &'static str,
    at: String,
    pub question: String,
    /// What each answer means, by its number.
    pub answers: Vec<String>,
    settle: String,
}

impl Layout<'_> {
    /// With its open answers, and no changes yet.
    pub fn doubt(&self, topic: Topic) -> Doubt {
        let Question { code, at, question, answers, settle } = self.question(topic);
        let answers = self.answers(topic).into_iter().map(|it| Answer::new(&answers[it], Vec::new())).collect();
        Doubt { code: code.to_owned(), at, question, settle, answers }
    }

    pub(super) fn question(&self, topic: Topic) -> Question {
        let heading = |at: usize| match self.columns[at].heading.as_str() {
            "" => format!("column {}", self.column_name(at)),
            heading => quoted(heading),
        };
        let column = |at: usize, key: &str| format!("--column \"{}={key}\"", self.column_name(at));
        let of = |code, at: Option<usize>, question: String, answers: [&str; 2], settle: String| Question {
            code,
            at: at.map_or_else(|| self.places.file(), |at| self.places.whole_column(at)).to_string(),
            question,
            answers: answers.map(str::to_owned).to_vec(),
            settle,
        };
        let field = |is_wanted: &dyn Fn(&crate::pack::Input) -> bool| {
            self.fields().find(|(_, it)| is_wanted(it.input())).map(|(at, _)| at)
        };
        let own_key = |at: usize| {
            self.columns[at].roles.iter().find(|it| it.field().is_some()).map_or_else(String::new, Role::key)
        };
        match topic {
            Topic::Column(at) => {
                let roles = &self.columns[at].roles;
                let code = if roles[0].field().is_some() { "column-guessed" } else { "column-left-out" };
                let keys = listed(roles.iter().skip(1).map(|role| format!("={}", role.key())), "or");
                let settle = format!("Say which with {}, or {keys}.", column(at, &roles[0].key()));
                Question {
                    answers: roles.iter().map(Role::meaning).collect(),
                    ..of(code, Some(at), format!("What is {}?", heading(at)), ["", ""], settle)
                }
            }
            Topic::Band => {
                let at = field(&|input| input.is_searched());
                let exact = at.map(|at| format!(", or use {} if the figures are exact", column(at, &own_key(at))));
                let question = "Is a round frequency such as `5 GHz` exact, or the name of a band?".to_owned();
                of(
                    "band-name",
                    at,
                    question,
                    ["exact", "the whole band"],
                    format!("Write the range that is used{}.", exact.unwrap_or_default()),
                )
            }
            Topic::Withdrawn => {
                let question = "Does what is hidden or struck out count?".to_owned();
                of(
                    "row-left-out",
                    None,
                    question,
                    ["it is left out", "it counts"],
                    "Show it or delete it, or choose a sheet with --sheet.".to_owned(),
                )
            }
            Topic::Merged(at) => {
                let question = format!("Were the blank cells under {} merged with the value beside them?", heading(at));
                of(
                    "merged-cells-assumed",
                    Some(at),
                    question,
                    ["they are empty", "they were merged"],
                    "Fill them in, or write / where there is none.".to_owned(),
                )
            }
            Topic::Count(at) => {
                let question = format!("Does {} multiply the power or the gain?", heading(at));
                let settle = format!("Say which with {}, or =factor.", column(at, "ignore"));
                of(
                    "column-left-out",
                    Some(at),
                    question,
                    ["no: they are of all chains together", "yes: one of them is of one chain"],
                    settle,
                )
            }
            Topic::Chains => {
                let at = self.columns.iter().position(|column| column.meaning.is_chain_guessed);
                let question = format!("Do {} and the powers like it add up?", at.map(heading).unwrap_or_default());
                let settle =
                    "If so, head them `Chain 1 power` and so on. If not, give each a row of its own.".to_owned();
                of(
                    "worse-column-counts",
                    at,
                    question,
                    ["no: the highest counts", "yes: they are chains that transmit at once"],
                    settle,
                )
            }
            Topic::Uncounted => {
                let at = field(&|input| input.rises_with_power());
                let one =
                    at.map(|at| format!(", or if there is one, use {}", column(at, &own_key(at)))).unwrap_or_default();
                let question = "The power is that of one chain. How many transmit at once?".to_owned();
                of(
                    "chains-not-counted",
                    at,
                    question,
                    ["one", "several, which the table does not count"],
                    format!("Add a column `Number of chains`{one}."),
                )
            }
            Topic::ArrayGain => {
                let question = "Is the gain that of all the antennas together?".to_owned();
                let answers = [
                    "yes, or their signals are not correlated",
                    "no: it is each antenna's, and their signals are correlated",
                ];
                of(
                    "gain-taken-as-directional",
                    field(&|input| input.is_gain()),
                    question,
                    answers,
                    "Give the gain of all together, under `Directional gain`.".to_owned(),
                )
            }
            Topic::Included(at) => {
                let inputs = listed(self.included_in(at).iter().map(|(input, _)| format!("`{}`", input.name)), "and");
                if self.columns[at].meaning.has(crate::pack::WordList::Readings) {
                    let settle = format!("If not, use {}. If so, give the corrected power.", column(at, &own_key(at)));
                    return of(
                        "column-guessed",
                        Some(at),
                        format!("Was {} taken through the loss?", heading(at)),
                        ["no", "yes, so the loss is added to it"],
                        settle,
                    );
                }
                let settle = format!("If not, use {}. If so, leave that out of the table.", column(at, &own_key(at)));
                of(
                    "column-guessed",
                    Some(at),
                    format!("Does {} have {inputs} in it already?", heading(at)),
                    ["no", "yes, so that is not applied again"],
                    settle,
                )
            }
            Topic::Averaged(at) => of(
                "column-guessed",
                Some(at),
                format!("Does {} show the duty cycle of the source?", heading(at)),
                ["no", "yes, so the power is averaged"],
                format!("If so, add a column `Duty cycle (%)`. If not, use {}.", column(at, "ignore")),
            ),
            Topic::Unscaled(at) => {
                let question = format!("Has {} been scaled to the maximum power?", heading(at));
                of(
                    "column-guessed",
                    Some(at),
                    question,
                    ["yes", "no, so it is scaled here"],
                    format!("If so, use {}.", column(at, &own_key(at))),
                )
            }
            Topic::Measured(at) => of(
                "column-guessed",
                Some(at),
                format!("Does the tolerance come on top of {}?", heading(at)),
                ["no: it is a result", "yes: it is a measurement"],
                format!("If not, use {}. If so, use {}.", column(at, "ignore"), column(at, &own_key(at))),
            ),
            Topic::Radiated(None) => {
                let name = self.remarks.radiated.map_or("", |input| &input.name);
                let at = field(&|input| input.rises_with_power());
                let settle = format!("If so, head the column `{}`. If not, remove the note.", name.to_uppercase());
                let question = format!("Is each row's power its `{name}`, as a note may mean?");
                of("note-not-read", at, question, ["no: it is as it is headed", "yes"], settle)
            }
            Topic::FurtherBands => of(
                "band-name",
                field(&|input| input.is_searched()),
                "A row names several bands, and its frequency is in only some. Does it stand for all?".to_owned(),
                ["no", "yes"],
                "Give each band a row of its own.".to_owned(),
            ),
            Topic::Radiated(Some(at)) => of(
                "column-guessed",
                Some(at),
                format!("Is each row's power of the kind under {}?", heading(at)),
                ["no: it is as it is headed", "yes"],
                format!("If not, use {}. If so, give each kind a column.", column(at, "ignore")),
            ),
            Topic::Statement(index) => {
                let statement = &self.statements[index];
                let mut flags: Vec<_> =
                    statement.values().map(|it| format!("--{}", it.input.name.replace('_', "-"))).collect();
                flags.sort();
                flags.dedup();
                let settle = format!(
                    "Put the value in the table, or remove the text. A flag ({}) comes before it.",
                    flags.join(", ")
                );
                let question = format!("Does {} hold for the table's rows?", quoted(&statement.text));
                Question {
                    at: statement.place.to_string(),
                    ..of("note-not-read", None, question, ["no", "yes"], settle)
                }
            }
            Topic::Remark(at) => {
                let question = format!("Do the figures in the text under {} hold for their rows?", heading(at));
                of(
                    "column-left-out",
                    Some(at),
                    question,
                    ["no", "yes"],
                    format!("Give them a column of their own, or use {}.", column(at, "ignore")),
                )
            }
            Topic::UnreadText(slot, column) => {
                let concern = self.remarks.concerns.iter().find(|it| it.slot == slot && column.is_none());
                let text = match (concern, column) {
                    (Some(concern), _) => format!("The text {}", quoted(&concern.text)),
                    (None, column) => format!("The text under {}", column.map(heading).unwrap_or_default()),
                };
                let input = &self.pack.inputs[slot];
                let question =
                    format!("{text} was not understood. Does it change the {}?", input.name.replace('_', " "));
                let worst = format!("yes, and at worst {}", self.worst_case(input, concern));
                let settle =
                    "If it does, put the worst value in the table. If it does not, use --accept-unread.".to_owned();
                let question = of(TEXT_NOT_UNDERSTOOD, column, question, ["no", &worst], settle);
                Question { at: concern.map_or(question.at, |it| it.place.to_string()), ..question }
            }
            Topic::Printed(at) => {
                let question = format!(
                    "The table's own {} is over the limit, and its inputs give less. Which is right?",
                    heading(at)
                );
                let settle = format!(
                    "Add the input that is missing, or if the printed figure is wrong, use {}.",
                    column(at, "ignore")
                );
                of("result-over-limit", Some(at), question, ["the inputs", "the printed result"], settle)
            }
        }
    }
}
