//! The algorithm Fold of Kowaltowski, Lucchesi and Stolfi (1993), from their section of that name.
//!
//! It is a greedy heuristic that reorders each list so that more of it is shared. The paper tries every node as the
//! tail of every list, which takes quadratic time. But the nodes form a trie that grows from the empty list, so here
//! the candidates are found by walking that trie along the list's own pairs.

use std::cmp::Reverse;

use super::nodes::{NodeLink, PairId, SharedLists, SharedListsBuilder};

/// The most nodes that are tried as the tail of one list. Stopping early only costs some sharing.
const MAX_TRIES: usize = 20_000;
/// A pass that saves at most one node in this many is the last, because later ones save still less.
const MIN_SAVING_RATIO: usize = 2000;

/// Folds `lists` for as long as that shrinks them. They hold `pair_count` distinct pairs.
pub(super) fn fold(mut lists: SharedLists, pair_count: usize) -> SharedLists {
    loop {
        let folded = fold_once(&lists, pair_count);
        let saved = lists.nodes.len().saturating_sub(folded.nodes.len());
        if saved > 0 {
            lists = folded;
        }
        if saved <= lists.nodes.len() / MIN_SAVING_RATIO {
            return lists;
        }
    }
}

/// Builds each list again, in front of the longest tail that is already there for it.
fn fold_once(old: &SharedLists, pair_count: usize) -> SharedLists {
    // For each pair, the number of lists that have it and are still to be visited.
    let mut future_uses = vec![0_u32; pair_count];
    for pair in old.heads.iter().flat_map(|&head| old.pairs(head)) {
        future_uses[pair.index()] += 1;
    }

    // In the order of their heads, each list comes after its successors and after any list that is its tail.
    let mut visiting_order: Vec<usize> = (0..old.heads.len()).collect();
    visiting_order.sort_unstable_by_key(|&list| old.heads[list]);

    let mut builder = SharedListsBuilder::default();
    builder.lists.heads = vec![NodeLink::EMPTY; old.heads.len()];
    let mut pairs = Vec::new();
    let mut tail_pairs = Vec::new();
    for list in visiting_order {
        pairs.clear();
        pairs.extend(old.pairs(old.heads[list]));
        for pair in &pairs {
            future_uses[pair.index()] -= 1;
        }

        let tail = longest_tail(&builder, &pairs);
        tail_pairs.clear();
        tail_pairs.extend(builder.lists.pairs(tail));
        tail_pairs.sort_unstable();
        pairs.retain(|pair| tail_pairs.binary_search(pair).is_err());

        // The pairs that the most lists will want go nearest to the tail, where they are the likeliest to be shared.
        pairs.sort_unstable_by_key(|&pair| (Reverse(future_uses[pair.index()]), pair));
        let mut head = tail;
        for &pair in &pairs {
            head = builder.prepend(pair, head);
        }
        builder.lists.heads[list] = head;
    }
    builder.lists
}

/// A list that could be a tail. The longer is the better, and of two that are as long, the later.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TailCandidate {
    length: usize,
    head: NodeLink,
}

/// The longest list built so far whose pairs are all among `pairs`, by a depth-first search.
fn longest_tail(builder: &SharedListsBuilder, pairs: &[PairId]) -> NodeLink {
    let mut best = TailCandidate {
        length: 0,
        head: NodeLink::EMPTY,
    };
    let mut pending = vec![best];
    let mut tries = 0;
    while best.length < pairs.len()
        && tries < MAX_TRIES
        && let Some(candidate) = pending.pop()
    {
        best = best.max(candidate);
        for &pair in pairs {
            if let Some(head) = builder.find(pair, candidate.head) {
                let length = candidate.length + 1;
                pending.push(TailCandidate { length, head });
            }
        }
        tries += pairs.len();
    }
    best.head
}
