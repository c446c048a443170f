//! The parser of a `.aff` file, after hunspell(5). Directives that do not shape the words are skipped.

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use super::affix::{Affix, Condition, Side};
use super::syntax::{FieldSyntax, Flag, fields, number, numbered_lines};
use crate::error::{Error, Problem, Result};
use crate::formats::rule_lines::RuleLines;

/// What a `.aff` file says.
#[derive(Debug)]
pub(super) struct AffixFile {
    pub syntax: FieldSyntax,
    classes: FxHashMap<ClassId, Vec<Affix>>,
    pub special_flags: SpecialFlags,
    pub options: AffixOptions,
    pub language: Option<String>,
    /// `REP` and `MAP`, as rules for the adviser.
    pub rules: RuleLines,
}

/// The flags that stand for a property and not for affixes. Each is named after its directive.
#[derive(Debug, Default)]
pub(super) struct SpecialFlags {
    pub need_affix: Option<Flag>,
    pub circumfix: Option<Flag>,
    pub only_in_compound: Option<Flag>,
    pub forbidden_word: Option<Flag>,
    pub warn: Option<Flag>,
    pub no_suggest: Option<Flag>,
    pub keep_case: Option<Flag>,
}

/// The directives that are either there or not.
#[derive(Debug, Default)]
pub(super) struct AffixOptions {
    /// `FORBIDWARN`: a word with the flag of `WARN` is forbidden.
    pub forbids_warned: bool,
    /// `FULLSTRIP`: an affix may strip a whole word.
    pub allows_full_strip: bool,
    /// `COMPLEXPREFIXES`: two prefixes and one suffix, in place of two suffixes and one prefix.
    pub has_complex_prefixes: bool,
    pub has_compounds: bool,
}

/// The name of a class of affixes. A flag may name both a class of prefixes and one of suffixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct ClassId {
    side: Side,
    flag: Flag,
}

/// The class whose header was read last, such as `SFX S Y 4`.
struct OpenClass {
    id: ClassId,
    allows_cross_product: bool,
    announced_rules: u64,
    found_rules: u64,
}

impl OpenClass {
    fn is_complete(&self) -> bool {
        self.found_rules == self.announced_rules
    }

    fn incomplete(&self, whole: &str) -> Error {
        Error::from(Problem::WrongCount {
            whole: whole.into(),
            part: "rule",
            found: self.found_rules,
            expected: self.announced_rules,
        })
    }
}

impl AffixFile {
    pub fn parse(bytes: &[u8], encoding: &'static Encoding) -> Result<Self> {
        let mut file = Self {
            syntax: FieldSyntax::new(bytes, encoding),
            classes: FxHashMap::default(),
            special_flags: SpecialFlags::default(),
            options: AffixOptions::default(),
            language: None,
            rules: RuleLines::default(),
        };

        let mut class = None;
        let mut last_line = 0;
        for (number, line) in numbered_lines(bytes) {
            let outcome = match fields(line)[..] {
                [] => continue,
                [b"PFX", ref rest @ ..] => file.read_affix_line(Side::Prefix, rest, &mut class),
                [b"SFX", ref rest @ ..] => file.read_affix_line(Side::Suffix, rest, &mut class),
                ref directive => file.read_directive(directive),
            };
            outcome.map_err(|error| error.at_line(number))?;
            last_line = number;
        }

        match class {
            Some(class) if !class.is_complete() => {
                Err(class.incomplete("the last class").at_line(last_line))
            }
            _ => Ok(file),
        }
    }

    /// The affixes on `side` that any of `flags` names.
    pub fn affixes<'a>(&'a self, side: Side, flags: &'a [Flag]) -> impl Iterator<Item = &'a Affix> {
        let class = move |&flag| self.classes.get(&ClassId { side, flag });
        flags.iter().filter_map(class).flatten()
    }

    fn read_directive(&mut self, fields: &[&[u8]]) -> Result<()> {
        let flag = |field| self.syntax.flag(field).map(Some);
        let special = &mut self.special_flags;
        match *fields {
            [b"NEEDAFFIX" | b"PSEUDOROOT", field, ..] => special.need_affix = flag(field)?,
            [b"CIRCUMFIX", field, ..] => special.circumfix = flag(field)?,
            [b"ONLYINCOMPOUND", field, ..] => special.only_in_compound = flag(field)?,
            [b"FORBIDDENWORD", field, ..] => special.forbidden_word = flag(field)?,
            [b"WARN", field, ..] => special.warn = flag(field)?,
            [b"NOSUGGEST", field, ..] => special.no_suggest = flag(field)?,
            [b"KEEPCASE", field, ..] => special.keep_case = flag(field)?,

            [b"FORBIDWARN", ..] => self.options.forbids_warned = true,
            [b"FULLSTRIP", ..] => self.options.allows_full_strip = true,
            [b"COMPLEXPREFIXES", ..] => self.options.has_complex_prefixes = true,
            [b"COMPOUNDFLAG" | b"COMPOUNDBEGIN" | b"COMPOUNDRULE", ..] => {
                self.options.has_compounds = true;
            }

            [b"AF", flags, ..] => self.syntax.add_alias(flags)?,
            [b"LANG", code, ..] => self.language = Some(self.syntax.text(code)?.replace('_', "-")),
            [b"REP", typed, meant, ..] => {
                let typed = self.syntax.text(typed)?;
                let meant = self.syntax.text(meant)?;
                self.rules.add_replacement(&typed, &meant);
            }
            [b"MAP", group, ..] => self
                .rules
                .add_group(&map_members(&self.syntax.text(group)?)),
            _ => {}
        }
        Ok(())
    }

    /// Reads the fields after `PFX` or `SFX`: a rule if the open class lacks some, and otherwise a new header.
    fn read_affix_line(
        &mut self,
        side: Side,
        fields: &[&[u8]],
        class: &mut Option<OpenClass>,
    ) -> Result<()> {
        let [flag, second, third, rest @ ..] = fields else {
            let hint = "a header is like `SFX S Y 1`, and a rule like `SFX S 0 s .`";
            return Err(Error::missing("a field of the affix").with_hint(hint));
        };
        let flag = self.syntax.flag(flag)?;
        let id = ClassId { side, flag };

        match class {
            Some(class) if !class.is_complete() => {
                if class.id != id {
                    return Err(class.incomplete("the class above"));
                }
                let condition = rest.first().copied().unwrap_or(b".");
                let affix = self.parse_rule(class, second, third, condition)?;
                self.classes.entry(id).or_default().push(affix);
                class.found_rules += 1;
            }
            _ => {
                *class = Some(OpenClass {
                    id,
                    allows_cross_product: second == b"Y",
                    announced_rules: number(third)?,
                    found_rules: 0,
                });
            }
        }
        Ok(())
    }

    /// `append` may end in a slash and flags. A `0` stands for no letters.
    fn parse_rule(
        &self,
        class: &OpenClass,
        strip: &[u8],
        append: &[u8],
        condition: &[u8],
    ) -> Result<Affix> {
        let letters = |field: &[u8]| match field {
            b"0" => Ok(String::new()),
            _ => self.syntax.word(field),
        };
        let mut append_and_flags = append.splitn(2, |&byte| byte == b'/');
        Ok(Affix {
            side: class.id.side,
            allows_cross_product: class.allows_cross_product,
            strip: letters(strip)?,
            append: letters(append_and_flags.next().unwrap_or_default())?,
            flags: self
                .syntax
                .flags(append_and_flags.next().unwrap_or_default())?,
            condition: Condition::parse(&self.syntax.text(condition)?)?,
        })
    }
}

/// The members of a `MAP` group such as `ß(ss)`: single letters, and several letters between parentheses.
fn map_members(group: &str) -> Vec<String> {
    let mut members = Vec::new();
    for (index, piece) in group.split(['(', ')']).enumerate() {
        let is_in_parentheses = index % 2 == 1;
        if is_in_parentheses {
            members.push(piece.into());
        } else {
            members.extend(piece.chars().map(String::from));
        }
    }
    members
}
