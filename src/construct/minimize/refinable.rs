//! The refinable partition of Valmari and Lehtinen (2008): marking an element takes constant time, and splitting the
//! marked elements from their blocks takes time in proportion to their number.

/// Identifies a block. Blocks are numbered from 0 in the order in which they are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct BlockId(u32);

impl BlockId {
    /// The id as an index into a table of blocks.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A partition of some numbers into blocks, none of which is empty.
pub(super) struct RefinablePartition {
    /// The elements, block by block. Within a block the marked ones come first.
    elements: Vec<u32>,
    /// Where each element is.
    places: Vec<Place>,
    blocks: Vec<Block>,
    /// The blocks that have a marked element.
    touched: Vec<BlockId>,
}

#[derive(Clone, Copy, Default)]
struct Place {
    block: BlockId,
    /// The index of the element in [`RefinablePartition::elements`].
    position: u32,
}

/// A range of [`RefinablePartition::elements`], whose elements before `first_unmarked` are marked.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    first_unmarked: u32,
    end: u32,
}

impl Block {
    fn unmarked(start: u32, end: u32) -> Self {
        Self {
            start,
            first_unmarked: start,
            end,
        }
    }
}

/// Which part of a block becomes the new block when it splits. The other part keeps the id.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NewPart {
    Marked,
    /// The part with fewer elements, or else the marked one.
    Smaller,
}

impl RefinablePartition {
    /// The partition whose blocks are the runs of `elements` with an equal `key`. Each element is below `bound`.
    pub fn new<K: PartialEq>(elements: Vec<u32>, bound: usize, key: impl Fn(u32) -> K) -> Self {
        let mut places = vec![Place::default(); bound];
        let mut blocks = Vec::new();
        let mut position = 0;
        for run in elements.chunk_by(|&one, &other| key(one) == key(other)) {
            let block = BlockId(blocks.len() as u32);
            blocks.push(Block::unmarked(position, position + run.len() as u32));
            for &element in run {
                places[element as usize] = Place { block, position };
                position += 1;
            }
        }
        Self {
            elements,
            places,
            blocks,
            touched: Vec::new(),
        }
    }

    pub fn blocks(&self) -> impl ExactSizeIterator<Item = BlockId> + use<> {
        (0..self.blocks.len() as u32).map(BlockId)
    }

    #[inline]
    pub fn block_of(&self, element: u32) -> BlockId {
        self.places[element as usize].block
    }

    /// The elements of `block`, in no particular order.
    #[inline]
    pub fn members(&self, block: BlockId) -> &[u32] {
        let block = self.blocks[block.index()];
        &self.elements[block.start as usize..block.end as usize]
    }

    /// Marks an element that is not marked yet.
    #[inline]
    pub fn mark(&mut self, element: u32) {
        let place = self.places[element as usize];
        let block = &mut self.blocks[place.block.index()];
        debug_assert!(place.position >= block.first_unmarked);
        if block.first_unmarked == block.start {
            self.touched.push(place.block);
        }

        let displaced = self.elements[block.first_unmarked as usize];
        self.elements[place.position as usize] = displaced;
        self.places[displaced as usize].position = place.position;
        self.elements[block.first_unmarked as usize] = element;
        self.places[element as usize].position = block.first_unmarked;
        block.first_unmarked += 1;
    }

    /// A block with marked elements, which must be split next.
    #[inline]
    pub fn pop_touched(&mut self) -> Option<BlockId> {
        self.touched.pop()
    }

    /// Separates the marked elements of a touched block from the others, and unmarks them. Returns the new block,
    /// unless all were marked.
    #[inline]
    pub fn split(&mut self, id: BlockId, new_part: NewPart) -> Option<BlockId> {
        let block = self.blocks[id.index()];
        let marked = Block::unmarked(block.start, block.first_unmarked);
        let others = Block::unmarked(block.first_unmarked, block.end);
        if others.start == others.end {
            self.blocks[id.index()] = marked;
            return None;
        }

        let is_marked_larger = marked.end - marked.start > others.end - others.start;
        let new_block = if new_part == NewPart::Smaller && is_marked_larger {
            self.blocks[id.index()] = marked;
            others
        } else {
            self.blocks[id.index()] = others;
            marked
        };
        let new_id = BlockId(self.blocks.len() as u32);
        self.blocks.push(new_block);
        for &element in &self.elements[new_block.start as usize..new_block.end as usize] {
            self.places[element as usize].block = new_id;
        }
        Some(new_id)
    }
}
