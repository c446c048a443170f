//! Counts the crossings in our slides and in Graphviz's drawings of the same steps, both from the curves in the SVG.

use fastrand::Rng;

use super::step_count;
use crate::support::Folder;

/// Into how many straight pieces a cubic is cut. An odd number keeps the ends of pieces off symmetric crossings.
const PIECES: u32 = 31;

/// How many steps of each lesson are drawn, at even distances.
const STEPS_PER_LESSON: usize = 6;

/// How many random DFAs are drawn for each alphabet.
const RANDOM_DFAS: u64 = 21;

type Point = [f64; 2];

/// The polyline of each group of the class `edge`. Both programs write its path as one `M` and then cubics.
fn edges(svg: &str) -> Vec<Vec<Point>> {
    let polyline = |group: &str| {
        let path = group
            .split(" d=\"M")
            .nth(1)
            .unwrap()
            .split('"')
            .next()
            .unwrap();
        let numbers: Vec<f64> = path
            .split(['C', ' ', ','])
            .map(|number| number.parse().unwrap())
            .collect();
        let controls: &[Point] = numbers.as_chunks().0;
        let mut points = vec![controls[0]];
        for cubic in controls.windows(4).step_by(3) {
            points.extend(
                (1..=PIECES).map(|piece| point_at(cubic, f64::from(piece) / f64::from(PIECES))),
            );
        }
        points
    };
    // Graphviz draws the initial arrow as an edge from a point, and ours is no edge.
    let groups = svg.split("class=\"edge\"").skip(1);
    groups
        .filter(|group| !group.starts_with(">\n<title>start"))
        .map(polyline)
        .collect()
}

fn point_at(cubic: &[Point], t: f64) -> Point {
    let rest = 1.0 - t;
    let weights = [
        rest.powi(3),
        3.0 * rest * rest * t,
        3.0 * rest * t * t,
        t.powi(3),
    ];
    [0, 1].map(|axis| {
        cubic
            .iter()
            .zip(weights)
            .map(|(point, weight)| point[axis] * weight)
            .sum()
    })
}

fn separates(line: &[Point], piece: &[Point]) -> bool {
    let [start_x, start_y] = line[0];
    let [end_x, end_y] = line[1];
    let is_right =
        |[x, y]: Point| (end_x - start_x) * (y - start_y) > (end_y - start_y) * (x - start_x);
    is_right(piece[0]) != is_right(piece[1])
}

fn crossings(edges: &[Vec<Point>]) -> usize {
    let mut count = 0;
    for (index, edge) in edges.iter().enumerate() {
        for other in &edges[..index] {
            for ours in edge.windows(2) {
                count += other
                    .windows(2)
                    .filter(|theirs| separates(ours, theirs) && separates(theirs, ours))
                    .count();
            }
        }
    }
    count
}

/// The crossings in some drawings.
#[derive(Default)]
struct Tally {
    drawings: usize,
    ours: usize,
    graphviz: usize,
}

impl Tally {
    fn add(&mut self, folder: &Folder, input: &str, step: usize) {
        folder.ok(&format!("steps {input} --step {step} -o step.svg"));
        folder.ok(&format!("steps {input} --step {step} -o step.dot"));
        let ours = edges(&folder.read_text("step.svg"));
        let theirs = edges(
            &folder
                .run_program("dot", "-Tsvg step.dot", "")
                .expect_status(0)
                .stdout,
        );
        assert_eq!(
            ours.len(),
            theirs.len(),
            "the edges in step {step} of {input}"
        );
        self.drawings += 1;
        self.ours += crossings(&ours);
        self.graphviz += crossings(&theirs);
    }

    fn assert_no_worse(&self, what: &str) {
        let Self {
            drawings,
            ours,
            graphviz,
        } = self;
        println!("{what}: {drawings} drawings, {ours} crossings; Graphviz has {graphviz}");
        assert!(*graphviz > 0, "nothing was counted");
        assert!(ours <= graphviz);
    }
}

/// A complete DFA with random targets, as AT&T text.
fn random_dfa(states: u64, letters: &str, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut text = String::new();
    for source in 0..states {
        for letter in letters.chars() {
            text += &format!("q{source} q{} {letter}\n", rng.u64(..states));
        }
    }
    text + "q0\n"
}

#[test]
#[ignore = "needs Graphviz"]
fn the_lessons_have_no_more_crossings_than_with_graphviz() {
    let folder = Folder::new();
    let mut tally = Tally::default();
    for file in std::fs::read_dir(crate::support::project("assets/lessons")).unwrap() {
        let input = format!(
            "--lesson {}",
            file.unwrap().path().file_stem().unwrap().display()
        );
        let count = step_count(&folder, &input);
        for share in 1..=STEPS_PER_LESSON {
            tally.add(&folder, &input, (count * share).div_ceil(STEPS_PER_LESSON));
        }
    }
    tally.assert_no_worse("lessons");
}

#[test]
#[ignore = "needs Graphviz"]
fn random_dfas_have_no_more_crossings_than_with_graphviz() {
    let folder = Folder::new();
    for letters in ["ab", "abc"] {
        let mut tally = Tally::default();
        for seed in 0..RANDOM_DFAS {
            folder.write("random.att", random_dfa(4 + seed % 7, letters, seed));
            tally.add(&folder, "random.att", 1);
        }
        tally.assert_no_worse(&format!("DFAs of 4 to 10 states on {letters}"));
    }
}
