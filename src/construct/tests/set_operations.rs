//! Union, intersection and difference, against those of `BTreeSet`.

use proptest::prelude::*;

use crate::construct::SetOperation;
use crate::testing::{dag_of, word_sets};

proptest! {
    #[test]
    fn a_union_has_the_words_of_either(left in word_sets(), right in word_sets()) {
        let union = SetOperation::Union.apply(&dag_of(&left), &dag_of(&right))?;
        prop_assert_eq!(union, dag_of(&left | &right));
    }

    #[test]
    fn an_intersection_has_the_words_of_both(left in word_sets(), right in word_sets()) {
        let intersection = SetOperation::Intersection.apply(&dag_of(&left), &dag_of(&right))?;
        prop_assert_eq!(intersection, dag_of(&left & &right));
    }

    #[test]
    fn a_difference_has_the_words_of_the_left_alone(left in word_sets(), right in word_sets()) {
        let difference = SetOperation::Difference.apply(&dag_of(&left), &dag_of(&right))?;
        prop_assert_eq!(difference, dag_of(&left - &right));
    }
}
