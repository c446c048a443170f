//! Markdown tables, as `docs/measurements.md` has them.

/// Prints a title, and the head of a table below it.
pub fn print_head(title: &str, columns: &[&str]) {
    println!("\n{title}\n");
    print_row(columns);
    print_row(columns.iter().map(|_| "---"));
}

/// Prints one row of a table.
pub fn print_row(cells: impl IntoIterator<Item = impl ToString>) {
    let cells: Vec<String> = cells.into_iter().map(|cell| cell.to_string()).collect();
    println!("| {} |", cells.join(" | "));
}
