//! Fits a drawing into the room that there is: by folding its chains, or else by giving it fewer columns.

use std::cell::Cell;
use std::rc::Rc;

use crate::automaton::StateId;
use crate::lesson::Frame;
use crate::lesson::diagram::{
    DiagramLayout, Folding, GridSize, LayoutCache, LayoutOptions, Scene, Spacing,
};

/// In one column, every line would run backward.
const MIN_COLUMNS: usize = 2;

/// How many counts of columns are tried. Each takes a layout, and each further one is harder to read.
const COLUMN_COUNTS_TRIED: usize = 2;

/// Untangling seldom makes a drawing smaller by more than one part in so many.
const ROUGH_SLACK_DIVISOR: usize = 5;

/// What a drawing is to show, and where.
pub(super) struct DrawingRequest<'a> {
    pub frame: &'a Frame,
    /// The layout to use if it fits.
    pub layout: &'a DiagramLayout,
    pub selected: &'a [StateId],
    /// Whether states are dots.
    pub is_overview: bool,
    pub room: GridSize,
}

impl DrawingRequest<'_> {
    fn folding(&self) -> Folding {
        Folding::FoldedExcept(self.selected.to_vec())
    }

    fn scene_in(&self, layout: &DiagramLayout) -> Scene {
        if self.is_overview {
            layout.scene(self.frame, Spacing::DENSE)
        } else {
            layout.scene_within(self.frame, self.room)
        }
    }
}

/// Chooses the layout of each drawing.
#[derive(Default)]
pub(super) struct Fitter {
    /// Whether the user wants chains folded. Until they say, chains are folded when that makes the drawing fit.
    wants_folding: Option<bool>,
    /// Whether chains were folded in the last drawing.
    is_folded: Cell<bool>,
    layouts: LayoutCache,
}

impl Fitter {
    /// Folds the chains, or unfolds them if they are folded.
    pub fn toggle_folding(&mut self) {
        let is_folded = self.wants_folding.unwrap_or(self.is_folded.get());
        self.wants_folding = Some(!is_folded);
    }

    /// A layout for `frame` alone, with every state drawn.
    pub fn tidy_layout(&self, frame: &Frame) -> Rc<DiagramLayout> {
        self.layouts.layout_of(frame, LayoutOptions::default())
    }

    /// The scene to draw. If nothing makes it fit, it is as the user asked, and has to be panned.
    pub fn scene(&self, request: &DrawingRequest) -> Scene {
        let asked = match self.wants_folding {
            Some(true) => self.folded(request),
            Some(false) | None => None,
        };
        let mut scene = asked.unwrap_or_else(|| request.scene_in(request.layout));
        if !scene.fits_in(request.room) {
            scene = self.smaller(request, &scene).unwrap_or(scene);
        }
        self.is_folded.set(scene.folded_states > 0);
        scene
    }

    /// A scene that fits, in the place of one that is `too_large`.
    fn smaller(&self, request: &DrawingRequest, too_large: &Scene) -> Option<Scene> {
        let fits = |scene: &Scene| scene.fits_in(request.room);
        if self.wants_folding.is_none()
            && self.may_fit_folded(request)
            && let Some(folded) = self.folded(request).filter(fits)
        {
            return Some(folded);
        }

        // The words of a list must read from left to right, so only a written automaton gives up columns.
        if !request.frame.automaton.is_named() || too_large.size.width <= request.room.width {
            return None;
        }
        let most = too_large.column_count * request.room.width / too_large.size.width;
        let counts = (MIN_COLUMNS..=most).rev().take(COLUMN_COUNTS_TRIED);
        counts.map(|count| self.narrowed(request, count)).find(fits)
    }

    /// Whether the folded drawing is worth untangling, to see if it fits. Most steps of a large lesson are spared that.
    fn may_fit_folded(&self, request: &DrawingRequest) -> bool {
        let options = LayoutOptions {
            folding: request.folding(),
            max_columns: None,
            is_rough: true,
        };
        let mut room = request.room;
        room.width += room.width / ROUGH_SLACK_DIVISOR;
        room.height += room.height / ROUGH_SLACK_DIVISOR;
        let layout = self.layouts.layout_of(request.frame, options);
        request.scene_in(&layout).fits_in(room)
    }

    /// The scene with its chains folded, if it has any.
    fn folded(&self, request: &DrawingRequest) -> Option<Scene> {
        let folding = request.folding();
        if !folding.hides_states_of(request.frame) {
            return None;
        }
        let options = LayoutOptions {
            folding,
            ..LayoutOptions::default()
        };
        Some(request.scene_in(&self.layouts.layout_of(request.frame, options)))
    }

    fn narrowed(&self, request: &DrawingRequest, columns: usize) -> Scene {
        let folding = match self.wants_folding {
            Some(true) => request.folding(),
            Some(false) | None => Folding::Unfolded,
        };
        let options = LayoutOptions {
            folding,
            max_columns: Some(columns),
            is_rough: false,
        };
        request.scene_in(&self.layouts.layout_of(request.frame, options))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::parse_table;
    use crate::lesson::Scenario;

    const TEXTBOOK: &str = "0 1\n->A B F\nB G C\n*C A C\nD C G\nE H F\nF C G\nG G E\nH G C\n";

    /// What an 80 by 24 screen leaves for the drawing beside Moore's table.
    const ROOM_BESIDE_TABLE: GridSize = GridSize {
        width: 49,
        height: 15,
    };

    #[test]
    fn every_step_on_the_textbook_automaton_fits_beside_its_table() {
        let scenario = Scenario::of_automaton(parse_table(TEXTBOOK).unwrap());
        let frames = scenario.run().unwrap().frames;
        let layout = DiagramLayout::new(&frames);
        let fitter = Fitter::default();
        for frame in &frames {
            let scene = fitter.scene(&DrawingRequest {
                frame,
                layout: &layout,
                selected: &[],
                is_overview: false,
                room: ROOM_BESIDE_TABLE,
            });
            assert!(scene.fits_in(ROOM_BESIDE_TABLE), "{}", frame.sentence);
        }
    }
}
