//! Reads a `.dic` file, and builds the dictionary of all its forms.

use std::collections::BTreeSet;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use rustc_hash::FxHashSet;

use super::affix_file::{AffixFile, fields, lines};
use super::expand::{Stem, expand, has};
use crate::dictionary::DictionaryData;
use crate::error::{Error, InFile, Result};
use crate::formats::input::Input;
use crate::formats::input::encoding_named;
use crate::formats::options::Reading;
use crate::formats::rule_lines::add_words;
use crate::formats::tables::is_number;
use crate::text::{counted, grouped};

/// The most forms that a dictionary may expand to.
const MAX_FORMS: u64 = 100_000_000;
/// A rule that is tried and fails costs this much less than a form.
const TRIES_A_FORM: u64 = 50;

pub(crate) fn is_affix_file(sample: &[String]) -> bool {
    let is_header = |line: &String| {
        matches!(
            fields(line.as_bytes())[..],
            [b"PFX" | b"SFX", _, b"Y" | b"N", _, ..]
        )
    };
    sample.iter().any(is_header)
}

/// A `.dic` opens with the number of its stems. So may a plain list, which then has no flags and no `.aff`.
pub(crate) fn is_stem_file(input: &Input, sample: &[String]) -> bool {
    let is_counted = sample
        .first()
        .and_then(|line| line.split_whitespace().next())
        .is_some_and(is_number);
    let has_flags = 4 * sample.iter().filter(|line| line.contains('/')).count() > sample.len();
    let is_dic = input.extension() == "dic";
    is_dic && input.sibling("aff").is_some()
        || is_counted && (has_flags || is_dic && is_number(sample[0].trim()))
}

/// The bytes without a byte order mark, and whether there was one, in which case they are now UTF-8.
fn unmarked(input: Input) -> Result<(Vec<u8>, bool)> {
    let bytes = input.into_bytes()?;
    Ok(match Encoding::for_bom(&bytes) {
        Some((encoding, length)) if encoding == UTF_8 => (bytes[length..].to_vec(), true),
        Some((encoding, _)) => (encoding.decode(&bytes).0.into_owned().into_bytes(), true),
        None => (bytes, false),
    })
}

pub(crate) fn read(dic: Input, aff: Input, reading: &mut Reading) -> Result<DictionaryData> {
    let (dic_name, aff_name) = (dic.name.clone(), aff.name.clone());
    let ((dic, is_dic_marked), (aff, is_aff_marked)) = (unmarked(dic)?, unmarked(aff)?);
    let declared = lines(&aff).find_map(|(at, line)| match fields(line)[..] {
        [b"SET", name, ..] => {
            Some(encoding_named(&String::from_utf8_lossy(name)).map_err(|error| error.at_line(at)))
        }
        _ => None,
    });
    let encoding = match (reading.encoding, declared) {
        (Some(chosen), _) => chosen,
        _ if is_dic_marked && is_aff_marked => UTF_8,
        (_, Some(declared)) => declared.in_file(&aff_name)?,
        _ if str::from_utf8(&dic).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let mut file = AffixFile::parse(&aff, encoding).in_file(&aff_name)?;
    let (stems, announced) = stems(&dic, &file).in_file(&dic_name)?;
    if announced / 10 * 9 > stems.len() {
        let (found, announced) = (counted(stems.len(), "stem"), grouped(announced));
        reading.notice(
            &dic_name,
            format!("it has {found}, but its first line says {announced}; is it cut off?"),
        );
    }
    if aff.trim_ascii().is_empty() && stems.iter().any(|(_, stem)| !stem.flags.is_empty()) {
        reading.notice(&aff_name, "it is empty, so the stems get no affixes");
    }
    if file.has_compounds {
        reading.notice(
            &dic_name,
            "compound words are left out, because they are an infinite set",
        );
    }

    let mut rules = std::mem::take(&mut file.rules);
    let mut parts = build(&file, &stems, &mut rules, reading).in_file(&dic_name)?;
    (parts.metadata.rules, parts.metadata.language) = (rules, file.language);
    Ok(parts)
}

/// Each stem with its line, and the number of stems that the file announces.
fn stems(dic: &[u8], file: &AffixFile) -> Result<(Vec<(u64, Stem)>, usize)> {
    let mut lines = lines(dic)
        .filter(|(_, line)| !line.trim_ascii().is_empty())
        .peekable();
    let count = |line: &[u8]| {
        str::from_utf8(fields(line).first()?)
            .ok()?
            .parse::<usize>()
            .ok()
    };
    let announced = lines
        .next_if(|(_, line)| count(line).is_some())
        .and_then(|(_, line)| count(line));
    let stems = lines.filter(|(_, line)| !line.starts_with(b"\t") && !line.starts_with(b"# "));
    let stems =
        stems.map(|(at, line)| Ok((at, stem(line, file).map_err(|error| error.at_line(at))?)));
    Ok((stems.collect::<Result<_>>()?, announced.unwrap_or(0)))
}

/// `line` is `word/flags`, and then perhaps morphological fields, behind a tab or like ` po:noun`.
fn stem(line: &[u8], file: &AffixFile) -> Result<Stem> {
    let is_field =
        |at: usize| line[at] == b'\t' || line[at] == b' ' && line.get(at + 3) == Some(&b':');
    let line = line[..(0..line.len())
        .find(|&at| is_field(at))
        .unwrap_or(line.len())]
        .trim_ascii();
    let slash = (1..line.len()).find(|&at| line[at] == b'/' && line[at - 1] != b'\\');
    let flags = slash
        .and_then(|slash| fields(&line[slash + 1..]).first().copied())
        .unwrap_or_default();
    let word = file
        .word(line[..slash.unwrap_or(line.len())].trim_ascii())?
        .replace("\\/", "/");
    Ok(Stem {
        word,
        flags: file.flags(flags)?,
    })
}

/// Expands `stems`, and refuses once that has cost more than `limit` forms.
fn expand_all<'a>(
    file: &AffixFile,
    stems: impl IntoIterator<Item = &'a (u64, Stem)>,
    limit: u64,
    mut visit: impl FnMut(&Stem, &str) -> Result<()>,
) -> Result<()> {
    let (mut forms, mut tries) = (0, 0);
    for (line, stem) in stems {
        let counting = |form: &str| {
            forms += 1;
            visit(stem, form)
        };
        tries += expand(file, stem, counting).map_err(|error| error.at_line(*line))?;
        if forms.max(tries / TRIES_A_FORM) > limit {
            let cause = format!(
                "the affixes expand to more forms than the limit, {}",
                grouped(MAX_FORMS)
            );
            return Err(Error::limit(cause)
                .at_line(*line)
                .with_hint("a language with this many forms needs a list of the ones in use"));
        }
    }
    Ok(())
}

fn build(
    file: &AffixFile,
    stems: &[(u64, Stem)],
    rules: &mut String,
    reading: &Reading,
) -> Result<DictionaryData> {
    // A sample refuses a hopeless dictionary at once.
    expand_all(
        file,
        stems.iter().skip(49).step_by(50),
        MAX_FORMS / 25,
        |_, _| reading.progress.check(),
    )?;

    let is_forbidden = |stem: &Stem| {
        has(&stem.flags, file.forbidden) || file.forbids_warned && has(&stem.flags, file.warn)
    };
    let (bad, good): (Vec<_>, Vec<_>) = stems.iter().partition(|(_, stem)| is_forbidden(stem));
    // A forbidden stem takes its forms with it, but for those that are stems in their own right.
    let mut forbidden = FxHashSet::default();
    expand_all(file, bad.iter().copied(), MAX_FORMS / 100, |_, form| {
        forbidden.insert(form.to_owned());
        Ok(())
    })?;
    for (_, stem) in good
        .iter()
        .filter(|(_, stem)| !has(&stem.flags, file.need_affix))
    {
        forbidden.remove(&stem.word);
    }
    forbidden.extend(bad.iter().map(|(_, stem)| stem.word.clone()));

    reading.progress.begin("expanding", good.len() as u64);
    let mut builder = reading.builder();
    let mut restricted = [BTreeSet::new(), BTreeSet::new()];
    let watched = good
        .iter()
        .copied()
        .take_while(|_| reading.progress.advance(1).is_ok());
    expand_all(file, watched, MAX_FORMS, |stem, form| {
        for (flag, forms) in [file.no_suggest, file.keep_case]
            .into_iter()
            .zip(&mut restricted)
        {
            forms
                .extend((has(&stem.flags, flag) && forms.len() < 100_000).then(|| form.to_owned()));
        }
        if forbidden.contains(form) {
            Ok(())
        } else {
            builder.add(form)
        }
    })?;
    reading.progress.check()?;
    add_words(rules, "never-suggest", &restricted[0]);
    add_words(rules, "keep-case", &restricted[1]);
    builder.into_data()
}
