//! The layout of a run of frames, in which states keep their places for as long as the automaton is the same one.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::figure::Figure;
use super::folding::Folding;
use super::grid::{GridSize, Spacing};
use super::options::LayoutOptions;
use super::placement::history::History;
use super::scene::Scene;
use super::sheet::Sheet;
use crate::lesson::recording::Frame;

/// How many layouts of single frames are kept: enough for a few steps back and forth, folded and not.
const CACHED_LAYOUTS: usize = 8;

/// Where everything goes in some frames, whatever the spacing.
pub(crate) struct DiagramLayout {
    /// A new sheet starts wherever the whole automaton is replaced.
    sheets: Vec<Sheet>,
    /// The index of the sheet of each figure, by its fingerprint.
    sheet_indexes: FxHashMap<u64, usize>,
    options: LayoutOptions,
}

impl DiagramLayout {
    /// Lays out `frames` together, with every state drawn.
    pub fn new(frames: &[Frame]) -> Self {
        Self::with_options(frames, LayoutOptions::default())
    }

    /// Lays out `frames` together, as `options` say.
    pub fn with_options(frames: &[Frame], options: LayoutOptions) -> Self {
        let mut histories = Vec::<History>::new();
        let mut sheet_indexes = FxHashMap::default();
        let mut previous: Option<Figure> = None;
        let looks_the_same = |one: &Frame, next: &Frame| {
            options.folding == Folding::Unfolded
                && one.automaton == next.automaton
                && Arc::ptr_eq(&one.groups, &next.groups)
        };

        for run in frames.chunk_by(looks_the_same) {
            let figure = Figure::new(&run[0], &options.folding);
            if previous.is_none_or(|previous| figure.replaces(&previous)) {
                histories.push(History::default());
            }
            let index = histories.len() - 1;
            histories[index].add(&figure);
            sheet_indexes.insert(figure.fingerprint(), index);
            previous = Some(figure);
        }
        let sheet = |history| Sheet::new(history, &options);
        Self {
            sheets: histories.into_iter().map(sheet).collect(),
            sheet_indexes,
            options,
        }
    }

    /// The room that any one of the frames needs.
    pub fn size(&self, spacing: Spacing) -> GridSize {
        let sizes = self.sheets.iter().map(|sheet| sheet.size(spacing));
        sizes.fold(GridSize::default(), GridSize::enclosing)
    }

    /// The shapes of `frame` at `spacing`.
    pub fn scene(&self, frame: &Frame, spacing: Spacing) -> Scene {
        self.spaced_scene(frame, |_, _| spacing)
    }

    /// The shapes of `frame` at the roomiest spacing with names that fits in `room`, as far as any does.
    pub fn scene_within(&self, frame: &Frame, room: GridSize) -> Scene {
        self.spaced_scene(frame, |sheet, figure| sheet.spacing_for(figure, room))
    }

    /// A frame that does not look like any that was laid out gets a sheet of its own.
    fn spaced_scene(&self, frame: &Frame, spacing: impl Fn(&Sheet, &Figure) -> Spacing) -> Scene {
        let figure = Figure::new(frame, &self.options.folding);
        let scene_on = |sheet: &Sheet| sheet.scene(frame, &figure, spacing(sheet, &figure));
        if let Some(&index) = self.sheet_indexes.get(&figure.fingerprint()) {
            return scene_on(&self.sheets[index]);
        }
        let mut history = History::default();
        history.add(&figure);
        scene_on(&Sheet::new(history, &self.options))
    }
}

/// The latest layouts of single frames, so that drawing the same step again takes no time.
#[derive(Default)]
pub(crate) struct LayoutCache {
    layouts: RefCell<VecDeque<Rc<DiagramLayout>>>,
}

impl LayoutCache {
    /// The layout of `frame` alone.
    pub fn layout_of(&self, frame: &Frame, options: LayoutOptions) -> Rc<DiagramLayout> {
        let fingerprint = Figure::new(frame, &options.folding).fingerprint();
        let mut layouts = self.layouts.borrow_mut();
        let known = layouts.iter().position(|layout| {
            layout.options == options && layout.sheet_indexes.contains_key(&fingerprint)
        });
        let layout = known.and_then(|index| layouts.remove(index));
        let frames = std::slice::from_ref(frame);
        let layout = layout.unwrap_or_else(|| DiagramLayout::with_options(frames, options).into());

        layouts.push_front(Rc::clone(&layout));
        layouts.truncate(CACHED_LAYOUTS);
        layout
    }
}
