//! Enum dispatch for iterators: each layout has its own iterator type, and one function must return any of them.

/// Defines `LayoutIterator`, with a variant and a type parameter for each of the given names.
macro_rules! define_layout_iterator {
    ($($layout:ident),+) => {
        /// The iterator of one of the layouts. Unlike a boxed iterator it needs no allocation, and can be inlined.
        pub(super) enum LayoutIterator<$($layout),+> {
            $($layout($layout)),+
        }

        impl<T, $($layout: Iterator<Item = T>),+> Iterator for LayoutIterator<$($layout),+> {
            type Item = T;

            #[inline(always)]
            fn next(&mut self) -> Option<T> {
                match self {
                    $(Self::$layout(items) => items.next()),+
                }
            }
        }
    };
}

#[cfg(feature = "cli")]
define_layout_iterator!(Narrow, Wide, Compact, EditOverlay);
#[cfg(not(feature = "cli"))]
define_layout_iterator!(Narrow, Wide, Compact);
