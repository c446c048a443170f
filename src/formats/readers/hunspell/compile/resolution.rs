//! Decides among all readings of one form. For each use, the reading that Hunspell would find first is the one.

use super::reading::{Reading, Roles, Shape};
use crate::dictionary::orthography::{CompoundRoles, FormTraits, Part, Standing};

/// What a form is, all things considered.
pub(super) struct Resolution {
    /// Whether it belongs in the list of words.
    pub is_word: bool,
    pub traits: FormTraits,
}

pub(super) fn resolve(mut readings: Vec<&Reading>) -> Resolution {
    // Among readings of one rank, the least restricted comes first.
    readings.sort_by_key(|reading| (reading.rank, reading.has_barring_affix, &reading.part));
    let readings = Ranked(readings);

    let is_stand_in = |reading: &&Reading| reading.standing == Standing::CapitalsOnly;
    let alone = readings.with(Roles::WORD).min_by_key(is_stand_in);
    let is_entry = readings.with(Roles::ENTRY).next().is_some();
    let standing = match alone {
        Some(reading) => reading.standing,
        None if is_entry => Standing::Bound,
        None => Standing::Unmarked,
    };
    let is_word = alone.is_some() && standing == Standing::Unmarked;
    let is_suggested = |reading: &Reading| !reading.part.is_never_suggested;
    let traits = FormTraits {
        standing,
        keeps_case: alone.is_some_and(|reading| reading.part.keeps_case),
        is_never_suggested: is_word && !readings.with(Roles::WORD).any(is_suggested),
        roles: readings.compound_roles(),
    };
    Resolution { is_word, traits }
}

/// The readings of a form, in the order of their ranks.
struct Ranked<'a>(Vec<&'a Reading>);

impl Ranked<'_> {
    fn with(&self, role: Roles) -> impl Iterator<Item = &Reading> {
        let readings = self.0.iter().copied();
        readings.filter(move |reading| reading.roles.contains(role))
    }

    fn compound_roles(&self) -> CompoundRoles {
        let is_bare = |reading: &&Reading| reading.rank.shape == Shape::Bare;
        let bare_last = self.with(Roles::LAST).find(is_bare);
        let affixed_last = self.with(Roles::LAST).find(|it| !is_bare(it));
        let last = bare_last.into_iter().chain(affixed_last);
        let mut last: Vec<Part> = last.filter_map(unless_barred).collect();
        last.dedup();

        let part_of = |reading: &Reading| reading.part.clone();
        CompoundRoles {
            first: self.inner_part(Roles::FIRST),
            middle: self.inner_part(Roles::MIDDLE),
            last,
            by_rule: self.with(Roles::BY_RULE).map(part_of).collect(),
            last_by_rule: self.best_parts(Roles::LAST_BY_RULE),
            first_before_hyphen: self.with(Roles::FIRST_BEFORE_HYPHEN).next().map(as_inner),
        }
    }

    /// The parts of those readings with `role` that share the best rank.
    fn best_parts(&self, role: Roles) -> Vec<Part> {
        let best_rank = self.with(role).next().map(|reading| reading.rank);
        let best = self
            .with(role)
            .take_while(|reading| Some(reading.rank) == best_rank);
        let mut parts: Vec<Part> = best.map(|reading| reading.part.clone()).collect();
        parts.dedup();
        parts
    }

    fn inner_part(&self, role: Roles) -> Option<Part> {
        let reading = self.with(role).next()?;
        // A forbidden stem only rules out this cut. A forbidden form with affixes ends the whole search.
        let is_forbidden_stem = reading.part.is_forbidden && reading.rank.shape == Shape::Bare;
        let is_barred =
            reading.has_barring_affix || self.with(Roles::BARS_INNER_PARTS).next().is_some();
        (!is_forbidden_stem && !is_barred).then(|| as_inner(reading))
    }
}

fn unless_barred(reading: &Reading) -> Option<Part> {
    (!reading.has_barring_affix).then(|| reading.part.clone())
}

/// The part of `reading`, without what matters only at the end of a compound.
fn as_inner(reading: &Reading) -> Part {
    Part {
        forces_capital: false,
        extra_syllables: 0,
        ..reading.part.clone()
    }
}
