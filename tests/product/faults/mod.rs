//! What happens when things go wrong: input past a limit, damaged files, full disks, kills and rival writers.

mod damaged_files;
mod limits;
mod saving;
