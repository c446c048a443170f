//! Gives each state and each transition a lane, greedily, where it crosses the fewest lines.
//!
//! A lane has three slots for each column: before the state, the state, and after it. Two things may have the same
//! slot only at different times.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::history::{Edge, History, Life};
use crate::automaton::StateId;

/// A crossing is as bad as this much vertical line.
const CROSSING: i32 = 14;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    State(StateId),
    Transition,
}

#[derive(Default)]
pub(super) struct Lanes {
    pub of_state: BTreeMap<StateId, i32>,
    pub of_edge: BTreeMap<Edge, i32>,
    claims: FxHashMap<(i32, usize), Vec<(Owner, Life)>>,
    /// The states whose tracks pass through a slot of a lane.
    tracks: FxHashMap<(i32, usize), Vec<(StateId, Life)>>,
}

fn between(a: i32, b: i32) -> std::ops::Range<i32> {
    a.min(b) + 1..a.max(b)
}

impl History {
    fn in_slot(&self, state: StateId) -> usize {
        3 * self.nodes[&state].column
    }

    fn out_slot(&self, state: StateId) -> usize {
        self.in_slot(state) + 2
    }

    fn slots(&self, (source, to): Edge) -> RangeInclusive<usize> {
        let (from, until) = (self.out_slot(source), self.in_slot(to.target));
        from.min(until)..=from.max(until)
    }

    fn is_forward(&self, (source, to): Edge) -> bool {
        self.nodes[&source].column < self.nodes[&to.target].column
    }
}

impl Lanes {
    /// Places things in the order of their birth, and those of one frame depth first.
    pub fn new(history: &History) -> Self {
        let mut lanes = Self::default();
        let mut births: Vec<(usize, Edge)> = history
            .edges
            .iter()
            .map(|(&edge, life)| (life.birth, edge))
            .collect();
        births.sort_by_key(|&(birth, (source, _))| (birth, history.nodes[&source].column));
        for (now, edge @ (source, _)) in births {
            let mut pending = vec![edge];
            if !lanes.of_state.contains_key(&source) {
                lanes.place_chain(history, None, source, now, &mut pending);
            }
            while let Some(edge) = pending.pop() {
                match (
                    lanes.of_edge.contains_key(&edge),
                    lanes.of_state.contains_key(&edge.1.target),
                ) {
                    (true, _) => {}
                    (false, true) => lanes.place_edge(history, edge),
                    (false, false) => {
                        lanes.place_chain(history, Some(edge), edge.1.target, now, &mut pending)
                    }
                }
            }
        }
        for &state in history.nodes.keys() {
            if !lanes.of_state.contains_key(&state) {
                lanes.place_chain(history, None, state, 0, &mut Vec::new());
            }
        }
        lanes
    }

    /// Puts `first`, and the run of new states behind it, on one lane. Their other transitions join `pending`.
    fn place_chain(
        &mut self,
        history: &History,
        entry: Option<Edge>,
        first: StateId,
        now: usize,
        pending: &mut Vec<Edge>,
    ) {
        let mut states = vec![first];
        let mut edges = Vec::from_iter(entry.filter(|&entry| history.is_forward(entry)));
        pending.extend(entry.filter(|_| edges.is_empty()));
        let born = |state| {
            history
                .leaving(state)
                .filter(move |(_, life)| life.birth <= now)
                .map(|(edge, _)| edge)
        };
        while let Some(edge) = born(states[states.len() - 1])
            .find(|&edge| history.is_forward(edge) && !self.of_state.contains_key(&edge.1.target))
        {
            states.push(edge.1.target);
            edges.push(edge);
        }
        let parent = entry.map(|(source, _)| (source, self.of_state[&source]));
        let near = parent.map_or(0, |parent| parent.1);
        let lane = best_lane(near, near, |lane| {
            let mut crossings = 0;
            for &state in &states {
                let life = history.nodes[&state].life;
                let slots = history.in_slot(state)..=history.out_slot(state);
                slots
                    .into_iter()
                    .all(|slot| self.owners(lane, slot, life).next().is_none())
                    .then_some(())?;
            }
            for &edge in &edges {
                crossings += self.crossings_along(history, edge, lane)?;
            }
            Some(
                crossings
                    + entry.map_or(0, |edge| {
                        self.crossings_down(
                            edge.0,
                            history.out_slot(edge.0),
                            near,
                            lane,
                            history.edges[&edge],
                        )
                    }),
            )
        });
        for &state in &states {
            self.of_state.insert(state, lane);
            for slot in history.in_slot(state)..=history.out_slot(state) {
                self.claims
                    .entry((lane, slot))
                    .or_default()
                    .push((Owner::State(state), history.nodes[&state].life));
            }
            pending.extend(born(state).rev());
        }
        for edge in edges {
            self.claim(history, edge, lane);
        }
    }

    fn place_edge(&mut self, history: &History, edge: Edge) {
        let (source, target, life) = (edge.0, edge.1.target, history.edges[&edge]);
        let (from, to) = (self.of_state[&source], self.of_state[&target]);
        let lane = best_lane(from, to, |lane| {
            let along = self.crossings_along(history, edge, lane)?;
            Some(
                along
                    + self.crossings_down(source, history.out_slot(source), from, lane, life)
                    + self.crossings_down(target, history.in_slot(target), to, lane, life),
            )
        });
        self.claim(history, edge, lane);
    }

    fn owners(&self, lane: i32, slot: usize, life: Life) -> impl Iterator<Item = Owner> {
        self.claims
            .get(&(lane, slot))
            .into_iter()
            .flatten()
            .filter(move |claim| claim.1.overlaps(life))
            .map(|claim| claim.0)
    }

    /// The tracks that `edge` would cross on `lane`; none if the lane is not free for it.
    fn crossings_along(&self, history: &History, edge: Edge, lane: i32) -> Option<i32> {
        let (source, target, life) = (edge.0, edge.1.target, history.edges[&edge]);
        let ends = [
            (history.out_slot(source), source),
            (history.in_slot(target), target),
        ];
        history.slots(edge).try_fold(0, |crossings, slot| {
            let is_own = |state| ends.contains(&(slot, state));
            let is_free = self
                .owners(lane, slot, life)
                .all(|owner| matches!(owner, Owner::State(state) if is_own(state)));
            let crosses = self
                .tracks
                .get(&(lane, slot))
                .into_iter()
                .flatten()
                .any(|track| !is_own(track.0) && track.1.overlaps(life));
            is_free.then_some(crossings + i32::from(crosses))
        })
    }

    /// The lines that a track of `state` would newly cross on its way between two lanes.
    fn crossings_down(&self, state: StateId, slot: usize, from: i32, to: i32, life: Life) -> i32 {
        let is_own = |lane: &i32| {
            self.tracks
                .get(&(*lane, slot))
                .into_iter()
                .flatten()
                .any(|track| track.0 == state)
        };
        between(from, to)
            .filter(|lane| {
                !is_own(lane)
                    && self
                        .owners(*lane, slot, life)
                        .any(|owner| owner == Owner::Transition)
            })
            .count() as i32
    }

    fn claim(&mut self, history: &History, edge: Edge, lane: i32) {
        let life = history.edges[&edge];
        self.of_edge.insert(edge, lane);
        for slot in history.slots(edge) {
            self.claims
                .entry((lane, slot))
                .or_default()
                .push((Owner::Transition, life));
        }
        for (state, slot) in [
            (edge.0, history.out_slot(edge.0)),
            (edge.1.target, history.in_slot(edge.1.target)),
        ] {
            for passed in between(self.of_state[&state], lane).chain([lane]) {
                let tracks = self.tracks.entry((passed, slot)).or_default();
                match tracks.iter_mut().find(|track| track.0 == state) {
                    Some((_, known)) => {
                        *known = Life {
                            birth: known.birth.min(life.birth),
                            death: known.death.max(life.death),
                        }
                    }
                    None => tracks.push((state, life)),
                }
            }
        }
    }
}

/// The free lane with the fewest `crossings` and the least detour between `from` and `to`. Going down is preferred,
/// so that letters read in order.
fn best_lane(from: i32, to: i32, crossings: impl Fn(i32) -> Option<i32>) -> i32 {
    let mut best = (i32::MAX, from);
    for distance in 0.. {
        if 2 * (distance - (from - to).abs()) >= best.0 {
            break;
        }
        for lane in [from + distance, from - distance] {
            let detour = (lane - from).abs() + (lane - to).abs() - (from - to).abs();
            let plain = detour
                + i32::from(lane != from && lane != to)
                + if lane < from.min(to) { CROSSING - 1 } else { 0 };
            if let Some(cost) = (plain < best.0)
                .then(|| crossings(lane))
                .flatten()
                .map(|crossings| plain + CROSSING * crossings)
            {
                best = if cost < best.0 { (cost, lane) } else { best };
            }
        }
    }
    best.1
}
