//! The route `portfolio`.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::ValueEnum;
use rayon::prelude::*;
use serde_json::{Value, json};

use super::api::Request;
use super::files;
use super::reply::Reply;
use crate::base::error::{Place, Problem, Result};
use crate::base::number;
use crate::batch::{Form, whole_table};
use crate::device::Entry;
use crate::pack::Pack;
use crate::portfolio::{self, Outcome, Product};
use crate::reading::Options;
use crate::source;

const MOST_FILES: usize = 500;
/// The download has them all.
const MOST_SHOWN: usize = 500;
const TABLE_ENDINGS: [&str; 7] = ["csv", "tsv", "xlsx", "xlsm", "xls", "ods", "tab"];

pub(super) fn answer(request: &Request, packs: &[Pack], stop: &Arc<AtomicBool>) -> Result<Reply> {
    let [old, new] = packs else {
        return Err(Problem::new("a portfolio is held against two packs", "name two").into());
    };
    if request.files.len() > MOST_FILES {
        return Err(Problem::new(format!("there are more than {MOST_FILES} files"), "drop fewer at a time").into());
    }
    let given: Vec<_> = request.inputs.iter().map(|(key, value)| Entry::new(key, value, &Place::named(key))).collect();
    let source = source::Options { stop: Some(stop.clone()), ..source::Options::default() };
    let options = Options { source, ..Options::default() };
    let of_file = |file: &files::Upload| {
        let ending = file.name.rsplit('.').next().unwrap_or_default().to_lowercase();
        let products = match TABLE_ENDINGS.contains(&ending.as_str()) {
            true => Product::of_table(&|| file.open(), &options, [old, new], &given),
            false => file
                .open()
                .map_err(Into::into)
                .and_then(|it| Product::of_file(it, &options, [old, new], &given))
                .map(|it| vec![it]),
        };
        products.unwrap_or_else(|error| vec![Product::unread(&file.name, &error)])
    };
    let wanted = request.files.par_iter().filter(|_| !stop.load(Ordering::Relaxed));
    let mut products: Vec<_> = wanted.flat_map_iter(of_file).collect();
    portfolio::sort(&mut products);
    if !request.format.is_empty() {
        let form =
            Form::from_str(&request.format, true).map_err(|_| Problem::new("unknown format", "use xlsx or csv"))?;
        return Ok(Reply::File("application/octet-stream", table(form, &products, [old, new])?));
    }
    let mut counts = BTreeMap::<_, usize>::new();
    products.iter().for_each(|product| *counts.entry(product.change).or_default() += 1);
    Ok(Reply::Json(json!({ "counts": counts, "products": products[..products.len().min(MOST_SHOWN)] })))
}

fn table(form: Form, products: &[Product], packs: [&Pack; 2]) -> Result<Vec<u8>, Problem> {
    let labels = Pack::field_labels(&packs);
    let of_packs = labels.iter().flat_map(|label| ["verdict", "rule", "margin_db"].map(|key| format!("{key}_{label}")));
    let own = ["name", "source", "change"].map(String::from);
    let headings: Vec<_> = own.into_iter().chain(of_packs).chain(["message".to_owned()]).collect();
    let cells = |it: &Outcome| {
        let margin = it.margin_db.filter(|&margin| margin < f64::MAX).map(|margin| number::round(margin, 4));
        [json!(it.verdict), json!(it.rule), json!(margin)]
    };
    let row = |it: &Product| {
        let message = Value::from(it.new.message.clone().or(it.old.message.clone()));
        [&[json!(it.name), json!(it.source), json!(it.change)][..], &cells(&it.old), &cells(&it.new), &[message]]
            .concat()
    };
    whole_table(form, &headings, &products.iter().map(row).collect::<Vec<_>>())
}
