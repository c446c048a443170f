//! Gets the stems ready for compiling: sorts them, numbers their homonyms, and adds the stand-ins for capitals.

use super::sorting::sort_by_text;
use crate::dictionary::orthography::{Capitals, OrthographyTables};
use crate::formats::readers::hunspell::files::{AffixFile, FlagSetId, Properties, Stem, StemFile};

/// A stem with what its neighbours tell about it.
pub(super) struct Entry {
    /// Its word and its lemma are spelt in the direction of the automata.
    pub stem: Stem,
    pub kind: EntryKind,
}

/// All of an entry that bears on its forms, apart from its letters.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct EntryKind {
    pub flags: FlagSetId,
    /// How many earlier lines have the same word.
    pub homonym: u32,
    /// Whether it is not in the file, and stands in for a stem with capitals inside.
    pub is_stand_in: bool,
}

/// Takes the stems out of `file`.
pub(super) fn prepare(
    file: &mut StemFile,
    affixes: &AffixFile,
    tables: &OrthographyTables,
) -> Vec<Entry> {
    let mut stems = std::mem::take(&mut file.stems);
    let mut stand_ins: Vec<Stem> = stems
        .iter()
        .filter(|stem| needs_stand_in(stem, file, affixes))
        .map(|stem| Stem {
            word: tables.conventions.casing().title(&stem.word).into(),
            flags: stem.flags,
            lemma: None,
        })
        .collect();

    // The sorts are stable, so homonyms stay in the order of their lines.
    sort_by_text(&mut stems, |stem| &stem.word);
    sort_by_text(&mut stand_ins, |stem| &stem.word);
    stand_ins.dedup_by(|later, earlier| later.word == earlier.word);
    stand_ins.retain(|it| {
        stems
            .binary_search_by(|stem| stem.word.cmp(&it.word))
            .is_err()
    });

    let mut entries = Vec::with_capacity(stems.len() + stand_ins.len());
    for stem in stems {
        push_entry(&mut entries, stem, false);
    }
    for stem in stand_ins {
        push_entry(&mut entries, stem, true);
    }
    if tables.is_mirrored {
        let reversed = |text: &str| text.chars().rev().collect();
        for Entry { stem, .. } in &mut entries {
            stem.word = reversed(&stem.word);
            stem.lemma = stem.lemma.as_deref().map(reversed);
        }
    }
    entries
}

fn push_entry(entries: &mut Vec<Entry>, stem: Stem, is_stand_in: bool) {
    let earlier = entries.last().filter(|last| last.stem.word == stem.word);
    let kind = EntryKind {
        flags: stem.flags,
        homonym: earlier.map_or(0, |earlier| earlier.kind.homonym + 1),
        is_stand_in,
    };
    entries.push(Entry { stem, kind });
}

/// Whether a form of `stem` in capitals throughout cannot be found by lowering them, as `IPOD` and `UNICEF'S` cannot.
fn needs_stand_in(stem: &Stem, file: &StemFile, affixes: &AffixFile) -> bool {
    let flags = file.flags(stem.flags);
    let has_inner_capitals = match Capitals::of(&stem.word) {
        Capitals::None | Capitals::Initial => false,
        Capitals::All => !flags.is_empty(),
        Capitals::Mixed => true,
    };
    let properties = || affixes.property_flags.of(flags);
    has_inner_capitals && !properties().contains(Properties::FORBIDDEN_WORD)
}
