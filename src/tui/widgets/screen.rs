//! The surface that a view draws on, which also collects what can be clicked.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Clear, Padding, Paragraph, Widget, Wrap};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::tui::input::action::Action;
use crate::tui::widgets::theme::{ACCENT, MARKED, PLAIN, QUIET, STRONG, TITLE};

pub(in crate::tui) struct Screen<'a> {
    pub buffer: &'a mut Buffer,
    pub cursor: Option<Position>,
    /// Later ones lie on top.
    pub targets: Vec<(Rect, Action)>,
}

impl Screen<'_> {
    pub fn widget(&mut self, widget: impl Widget, area: Rect) {
        let area = area.intersection(self.buffer.area);
        if !area.is_empty() {
            widget.render(area, self.buffer);
        }
    }

    /// Draws `line` in the first row of `area`, with `…` if it does not fit.
    pub fn line<'a>(&mut self, area: Rect, line: impl Into<Line<'a>>) {
        let (line, area) = (
            line.into(),
            Rect {
                height: area.height.min(1),
                ..area
            },
        );
        let is_cut = line.width() > area.width.into();
        self.widget(
            if is_cut { line.left_aligned() } else { line },
            Rect {
                width: area.width.saturating_sub(is_cut.into()),
                ..area
            },
        );
        if is_cut && area.width > 0 {
            self.widget(
                Span::styled("…", QUIET),
                Rect {
                    x: area.right() - 1,
                    width: 1,
                    ..area
                },
            );
        }
    }

    /// A row of a list, with a pointer before it if `is_pointed`.
    pub fn row(&mut self, mut area: Rect, line: Line, is_pointed: bool) {
        self.line(
            take_left(&mut area, 2),
            Span::styled(if is_pointed { "▸" } else { "" }, TITLE),
        );
        self.line(
            area,
            line.patch_style(if is_pointed { STRONG } else { PLAIN }),
        );
    }

    pub fn paragraph<'a>(&mut self, area: Rect, line: impl Into<Line<'a>>) {
        self.widget(Paragraph::new(line.into()).wrap(Wrap { trim: true }), area);
    }

    /// Text for a place that has nothing else to show.
    pub fn hint(&mut self, area: Rect, text: &str) {
        self.paragraph(area, Span::styled(text, QUIET));
    }

    /// Draws a frame, and returns the area inside it. The title gives way to the `note`.
    pub fn panel<'a>(&mut self, area: Rect, title: &str, note: impl Into<Line<'a>>) -> Rect {
        self.framed(area, title, note.into(), QUIET)
    }

    /// A [`Self::panel`] that lies over the others.
    pub fn popup(&mut self, area: Rect, title: &str) -> Rect {
        self.widget(Clear, area.outer(Margin::new(1, 0)));
        self.framed(area, title, Line::default(), ACCENT)
    }

    fn framed(&mut self, area: Rect, title: &str, note: Line, border: Style) -> Rect {
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(border)
            .padding(Padding::horizontal(1));
        let inner = block.inner(area);
        self.widget(block, area);
        let used = self.on_border(area, area.y, note);
        let room = usize::from(area.width.saturating_sub(used + 5));
        if room > 0 && !title.is_empty() {
            let title = format!(" {} ", padded(title, room).trim_end());
            self.line(
                Rect {
                    x: area.x + 1,
                    width: title.width() as u16,
                    ..area
                },
                Span::styled(title, TITLE.not_dim()),
            );
        }
        inner.intersection(area)
    }

    /// Writes `note` at the right of row `y` of a frame, if it fits, and returns the cells that it took.
    pub fn on_border(&mut self, frame: Rect, y: u16, mut note: Line) -> u16 {
        let width = note.width() + 2;
        if width == 2 || width + 4 > frame.width.into() || frame.is_empty() {
            return 0;
        }
        note.spans.insert(0, " ".into());
        note.spans.push(" ".into());
        let area = Rect::new(frame.right() - 1 - width as u16, y, width as u16, 1);
        self.widget(Clear, area);
        self.line(area, note);
        width as u16
    }

    pub fn on_click(&mut self, area: Rect, action: Action) {
        self.targets.push((area, action));
    }

    /// Draws `items` side by side, as many as fit, keeping item `current` in view. Each can be clicked.
    pub fn strip(&mut self, mut area: Rect, items: Vec<(Span, Action)>, current: usize) {
        let widths: Vec<usize> = items.iter().map(|item| item.0.width()).collect();
        let first = (0..current)
            .find(|&first| widths[first..=current].iter().sum::<usize>() < area.width.into())
            .unwrap_or(current);
        for (span, action) in items.into_iter().skip(first) {
            let place = take_left(&mut area, span.width() as u16);
            self.line(place, span);
            self.on_click(place, action);
        }
    }
}

/// Cuts rows off the top of `area`.
pub(in crate::tui) fn take_top(area: &mut Rect, rows: u16) -> Rect {
    let taken = Rect {
        height: rows.min(area.height),
        ..*area
    };
    (area.y, area.height) = (taken.bottom(), area.height - taken.height);
    taken
}

pub(in crate::tui) fn take_bottom(area: &mut Rect, rows: u16) -> Rect {
    let kept = take_top(area, area.height.saturating_sub(rows));
    std::mem::replace(area, kept)
}

pub(in crate::tui) fn take_left(area: &mut Rect, columns: u16) -> Rect {
    let taken = Rect {
        width: columns.min(area.width),
        ..*area
    };
    (area.x, area.width) = (taken.right(), area.width - taken.width);
    taken
}

/// `text` in exactly `width` cells: padded, or cut at a grapheme with `…`.
pub(in crate::tui) fn padded(text: &str, width: usize) -> String {
    let mut fitted = text.to_owned();
    if text.width() > width {
        let mut used = 0;
        let fits = |grapheme: &&str| {
            used += grapheme.width();
            used < width
        };
        fitted = text
            .graphemes(true)
            .take_while(fits)
            .chain((width > 0).then_some("…"))
            .collect();
    }
    let padding = " ".repeat(width.saturating_sub(fitted.width()));
    fitted + &padding
}

/// `text` with the letters at some places marked.
pub(in crate::tui) fn marked(text: &str, is_marked: impl Fn(usize) -> bool) -> Vec<Span<'static>> {
    let mut place = 0;
    let style = |grapheme: &str| {
        let places = place..place + grapheme.chars().count();
        place = places.end;
        Span::styled(
            grapheme.to_owned(),
            if places.into_iter().any(&is_marked) {
                MARKED
            } else {
                PLAIN
            },
        )
    };
    text.graphemes(true).take(400).map(style).collect()
}

/// A bar of `fraction` of `width` cells. It leaves a gap to the row above, and anything over zero shows.
pub(in crate::tui) fn bar(fraction: f64, width: u16, style: Style) -> Span<'static> {
    let cells = (fraction.clamp(0.0, 1.0) * f64::from(width)).round() as usize;
    Span::styled(
        if cells == 0 && fraction > 0.0 {
            "▖".into()
        } else {
            "▆".repeat(cells)
        },
        style,
    )
}

/// The rows that `text` takes when it is wrapped at spaces.
pub(in crate::tui) fn wrapped_height(text: &str, width: u16) -> u16 {
    let width = usize::from(width.max(1));
    let place = |end: usize, word: &str| match end % width {
        0 => end + word.width(),
        column if column + 1 + word.width() <= width => end + 1 + word.width(),
        _ => end.next_multiple_of(width) + word.width(),
    };
    text.split_whitespace()
        .fold(0, place)
        .div_ceil(width)
        .min(99) as u16
}
