//! The default memory budget, from the limit of the process's control group.

use std::fs;
use std::path::Path;

pub(super) const LEAST: usize = 8 << 20;
const WITHOUT_LIMIT: usize = 768 << 20;
/// For connections, and for what the allocator has not yet returned.
const OVERHEAD: usize = 512 << 20;
/// Version 1 writes a huge number for no limit.
const NO_LIMIT: u64 = 1 << 60;

/// `root` is that of the file system.
pub(super) fn budget(root: &Path) -> usize {
    limit(root).map_or(WITHOUT_LIMIT, |limit| limit.saturating_sub(OVERHEAD).max(limit / 2).max(LEAST))
}

/// The lowest of the group's and those above it. A container may see only its own group, at the top.
fn limit(root: &Path) -> Option<usize> {
    let groups = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let files = groups.lines().filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(":/")?;
        let (mount, file) = match controllers {
            "" => ("sys/fs/cgroup", "memory.max"),
            _ if controllers.split(',').any(|name| name == "memory") => {
                ("sys/fs/cgroup/memory", "memory.limit_in_bytes")
            }
            _ => return None,
        };
        Some(Path::new(group).ancestors().map(move |group| root.join(mount).join(group).join(file)))
    });
    let limits = files.flatten().filter_map(|file| fs::read_to_string(file).ok()?.trim().parse::<u64>().ok());
    limits.min().filter(|&limit| limit < NO_LIMIT)?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use std::fs;

    #[test]
    fn the_budget_fits_the_lowest_limit_of_either_version() {
        let root = std::env::temp_dir().join(format!("crossout-cgroup-{}", std::process::id()));
        for (groups, files, mebibytes) in [
            ("0::/", &[("memory.max", "1342177280")][..], 768),
            ("0::/pod/app", &[("pod/app/memory.max", "max"), ("pod/memory.max", "268435456")], 128),
            ("0::/", &[("memory.max", "4294967296")], 3584),
            ("0::/", &[("memory.max", "max")], 768),
            ("5:cpu:/x\n4:memory:/unseen", &[("memory/memory.limit_in_bytes", "536870912")], 256),
            ("4:memory:/", &[("memory/memory.limit_in_bytes", "9223372036854771712")], 768),
        ] {
            let files = files.iter().map(|&(name, text)| (root.join("sys/fs/cgroup").join(name), text));
            for (path, text) in files.chain([(root.join("proc/self/cgroup"), groups)]) {
                fs::create_dir_all(path.parent().unwrap()).unwrap();
                fs::write(path, format!("{text}\n")).unwrap();
            }
            assert_eq!(super::budget(&root), mebibytes << 20, "{groups}");
            fs::remove_dir_all(&root).unwrap();
        }
    }
}
