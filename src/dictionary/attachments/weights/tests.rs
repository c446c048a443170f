//! Both forms of the section, against the plain list of weights.

use proptest::prelude::*;

use super::*;
use crate::dictionary::{Builder, Dictionary};
use crate::storage::Layout;

/// Mostly zeros, in runs of any length.
fn sparse_weights() -> impl Strategy<Value = Vec<u64>> {
    prop::collection::vec(
        prop_oneof![20 => Just(0), 1 => 1..5_u64, 1 => any::<u64>()],
        0..300,
    )
}

/// The words `00000` to `99999`, of which each thousandth has its number as its weight.
fn numbers_with_few_weights() -> Dictionary {
    let mut builder = Builder::new();
    for number in 0..100_000 {
        let weight = if number % 1000 == 0 { number } else { 0 };
        builder
            .add_weighted(&format!("{number:05}"), weight)
            .unwrap();
    }
    builder.finish().unwrap()
}

proptest! {
    #[test]
    fn each_form_gives_back_every_weight(weights in sparse_weights()) {
        for form in [WeightsForm::Dense, WeightsForm::Sparse] {
            let section = write_form(&weights, &distinct_weights(&weights), form);
            let read = Weights::read(form, section.into(), weights.len() as u64).unwrap();
            prop_assert_eq!(&read.iter().collect::<Vec<_>>(), &weights, "{:?}", form);
            prop_assert_eq!(read.heaviest(), weights.iter().copied().max().unwrap_or(0));
            prop_assert_eq!(read.get(weights.len() as u64), 0);
        }
    }

    #[test]
    fn a_damaged_sparse_section_is_refused_or_read_without_a_panic(
        weights in sparse_weights(),
        place in any::<prop::sample::Index>(),
        byte in any::<u8>(),
    ) {
        let mut section = write_form(&weights, &distinct_weights(&weights), WeightsForm::Sparse);
        *place.get_mut(&mut section) = byte;
        if let Ok(read) = Weights::read(WeightsForm::Sparse, section.into(), weights.len() as u64) {
            prop_assert_eq!(read.iter().count(), weights.len());
        }
    }
}

#[test]
fn few_weights_take_little_room_in_a_file() {
    let dictionary = numbers_with_few_weights()
        .with_layout(Layout::Compact)
        .unwrap();
    // The dense form would take 7 bits for each word, which is 87,500 bytes.
    assert!(
        dictionary.as_bytes().len() < 2000,
        "{}",
        dictionary.as_bytes().len()
    );
    assert_eq!(dictionary.weight("42000"), Some(42_000));
    assert_eq!(dictionary.weight("42001"), Some(0));
}

#[test]
fn a_small_section_stays_dense_however_few_its_weights() {
    let mut weights = vec![0; 1000];
    weights[7] = 1;
    assert_eq!(Weights::write(&weights).form, WeightsForm::Dense);
}

#[test]
fn a_sparse_section_for_too_many_words_is_refused() {
    let section = write_form(&[0, 1], &[0, 1], WeightsForm::Sparse);
    let read = Weights::read(WeightsForm::Sparse, section.into(), 1 << 40);
    assert!(read.is_err());
}
