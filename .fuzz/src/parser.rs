//! Fuzzes the parser that `PARSER` names. Its seeds are first written to the folder that `CORPUS` names.

#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs};

use lexiscope::internals::FuzzTarget;

static PARSER: LazyLock<FuzzTarget> = LazyLock::new(|| {
    env::var("PARSER")
        .ok()
        .and_then(|name| FuzzTarget::named(&name))
        .expect("PARSER names a parser")
});

fn write_seeds() {
    let corpus = PathBuf::from(env::var_os("CORPUS").expect("CORPUS names a folder"));
    for (number, seed) in PARSER
        .seeds()
        .expect("the seeds are valid")
        .into_iter()
        .enumerate()
    {
        fs::write(corpus.join(format!("seed-{number}")), seed).expect("the corpus can be written");
    }
}

libfuzzer_sys::fuzz_target!(init: write_seeds(), |bytes: &[u8]| drop(PARSER.feed(bytes)));
