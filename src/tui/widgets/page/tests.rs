//! Wrapping, reflowing and the links of a page.

use proptest::prelude::*;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::running_text::reflow;
use super::{LinkId, Page, PageText};
use crate::tui::input::action::Action;
use crate::tui::widgets::Screen;
use crate::tui::widgets::theme::PLAIN;

fn page_of(prose: &str) -> Page {
    let mut text = PageText::default();
    text.paragraph(0);
    text.prose(prose, PLAIN);
    text.into()
}

/// The rows of `page` in an area of this size.
fn draw(page: &Page, width: u16, height: u16, selected: Option<LinkId>) -> Vec<String> {
    let area = Rect::new(0, 0, width, height);
    let mut buffer = Buffer::empty(area);
    page.draw(&mut Screen::new(&mut buffer), area, selected, |link| {
        Action::Pick(link.0)
    });

    let row_text = |y| {
        (0..width)
            .map(|x| buffer[(x, y)].symbol())
            .collect::<String>()
    };
    (0..height).map(|y| row_text(y).trim_end().into()).collect()
}

fn paragraphs(text: &str) -> Vec<String> {
    reflow(text).into_iter().map(|block| block.text).collect()
}

proptest! {
    #[test]
    fn wrapping_loses_no_letter(prose in "[a-cé ,{}-]{0,150}", width in 12_u16..60) {
        let shown = draw(&page_of(&prose), width, 150, None).concat();
        prop_assert_eq!(shown.replace(' ', ""), prose.replace(' ', ""));
    }
}

#[test]
fn punctuation_stays_on_the_row_of_its_word() {
    let rows = draw(&page_of("dusk and dawn, then"), 13, 2, None);
    assert_eq!(rows, ["dusk and", "dawn, then"]);
}

#[test]
fn each_word_and_each_cross_reference_is_a_link() {
    let page = page_of("the sun's 2 rays; see {solar wind}.");
    assert_eq!(
        page.targets(),
        ["the", "sun's", "rays", "see", "solar wind"]
    );
}

#[test]
fn the_link_below_is_the_nearest_on_the_next_row() {
    let page = page_of("one two six ten red big");
    draw(&page, 11, 2, None);
    assert_eq!(page.link_below(LinkId(1)), Some(LinkId(4)));
}

#[test]
fn the_selected_link_is_scrolled_into_sight() {
    let rows = draw(&page_of("one two six ten red"), 3, 2, Some(LinkId(3)));
    assert_eq!(rows, ["ten", "red"]);
}

#[test]
fn a_control_character_is_shown_by_a_stand_in() {
    assert_eq!(draw(&page_of("a\x1b[2J"), 9, 1, None), ["a␛[2J"]);
}

#[test]
fn a_line_that_was_full_is_joined_with_the_next() {
    let full = "word ".repeat(13);
    assert_eq!(
        paragraphs(&format!("{full}\n   end")),
        [format!("{full}end")]
    );
}

#[test]
fn a_short_line_keeps_its_break() {
    assert_eq!(paragraphs("night\n  dark"), ["night", "dark"]);
}

#[test]
fn an_item_of_a_list_is_not_joined_to_a_full_line() {
    let full = "word ".repeat(13);
    assert_eq!(
        paragraphs(&format!("{full}\n2. next")),
        [full.trim(), "2. next"]
    );
}

#[test]
fn labelled_lines_are_not_joined_however_long() {
    let full = format!("Basque: {}", "word ".repeat(12));
    assert_eq!(
        paragraphs(&format!("{full}\nOld Irish: next")),
        [full.trim(), "Old Irish: next"]
    );
}
