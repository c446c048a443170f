//! The options of Daciuk's (2000) vector of transitions, and which of them need which.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DaciukOption {
    FinalTransitions,
    /// Without it, each transition has a counter of its target's transitions.
    StopBit,
    NextFlag,
    Shared,
    Tails,
    Reordering,
    LocalPointers,
    IndirectPointers,
}

impl DaciukOption {
    pub const ALL: [Self; 8] = [
        Self::FinalTransitions,
        Self::StopBit,
        Self::NextFlag,
        Self::Shared,
        Self::Tails,
        Self::Reordering,
        Self::LocalPointers,
        Self::IndirectPointers,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::FinalTransitions => "final transitions",
            Self::StopBit => "stop bit",
            Self::NextFlag => "next flag",
            Self::Shared => "shared transitions",
            Self::Tails => "tails",
            Self::Reordering => "reordering",
            Self::LocalPointers => "local pointers",
            Self::IndirectPointers => "indirect pointers",
        }
    }

    pub fn initial(self) -> char {
        match self {
            Self::FinalTransitions => 'F',
            Self::StopBit => 'S',
            Self::NextFlag => 'N',
            Self::Shared => 'H',
            Self::Tails => 'T',
            Self::Reordering => 'R',
            Self::LocalPointers => 'L',
            Self::IndirectPointers => 'I',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DaciukOptions(pub(super) u8);

impl DaciukOptions {
    pub const ALL_ON: Self = Self(u8::MAX);

    /// The switches up to `last`.
    pub fn through(last: DaciukOption) -> Self {
        Self(u8::MAX >> (7 - last as u8))
    }

    /// Every combination that makes sense.
    pub fn sensible() -> impl Iterator<Item = Self> {
        (0..=u8::MAX)
            .map(Self)
            .filter(|switches| switches.lacking().is_none())
    }

    pub fn has(self, switch: DaciukOption) -> bool {
        self.0 >> switch as u8 & 1 == 1
    }

    /// A switch that is on, and the one that it needs, which is off.
    fn lacking(self) -> Option<(DaciukOption, DaciukOption)> {
        let has_use_for_order = [
            DaciukOption::NextFlag,
            DaciukOption::Shared,
            DaciukOption::Tails,
        ]
        .into_iter()
        .any(|switch| self.has(switch));
        if self.has(DaciukOption::Tails) && !self.has(DaciukOption::StopBit) {
            Some((DaciukOption::Tails, DaciukOption::StopBit))
        } else if self.has(DaciukOption::Reordering) && !has_use_for_order {
            Some((DaciukOption::Reordering, DaciukOption::Shared))
        } else {
            None
        }
    }

    /// Flips `switch`. What it needs comes on with it, and what needs it goes off with it.
    pub fn toggled(self, switch: DaciukOption) -> Self {
        let mut switches = Self(self.0 ^ 1 << switch as u8);
        while let Some((needy, needed)) = switches.lacking() {
            switches.0 ^= 1 << if needy == switch { needed } else { needy } as u8;
        }
        switches
    }
}
