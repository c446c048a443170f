//! Saves the words of any dictionary file that the bundled English one lacks, with all that is attached to them.
//!
//! ```sh
//! cargo run --example new_words -- my-words.csv new.lxs
//! ```

use std::process::ExitCode;

use lexiscope::{Dictionary, Import, Result};

fn save_new_words(input: &str, output: &str) -> Result<()> {
    let (words, notices) = Import::new().read(input)?;
    for notice in notices {
        eprintln!("note: {notice}");
    }

    let english = Dictionary::bundled("en").expect("English is bundled");
    let new = words.difference(&english)?;
    new.save(output)?;
    let states = new.statistics().states;
    println!(
        "{} of {} words are new, and take {states} states",
        new.len(),
        words.len()
    );
    Ok(())
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output] = arguments.as_slice() else {
        eprintln!("usage: new_words INPUT OUTPUT");
        return ExitCode::FAILURE;
    };
    if let Err(error) = save_new_words(input, output) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
