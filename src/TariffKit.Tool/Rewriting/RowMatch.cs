namespace TariffKit.Tool.Rewriting;

/// <summary>Finds the old row that each new one is, so that a changed row keeps its place, its comment and its other cells.</summary>
internal static class RowMatch
{
    /// <summary>How many rows may have been removed before one whose band has moved.</summary>
    private const int Reach = 20;

    /// <summary>For each new row, the index of its old one, or -1. A row goes by its tests, and failing that by where it stands.</summary>
    /// <remarks>A row's tests have line breaks between them.</remarks>
    public static int[] Of(IReadOnlyList<(string Tests, string Values)> old, IReadOnlyList<(string Tests, string Values)> now)
    {
        Dictionary<string, int> free = [];
        foreach ((int index, (string tests, _)) in old.Index())
        {
            free.TryAdd(tests, index);
        }

        int[] matches = [.. now.Select(row => free.Remove(row.Tests, out int index) ? index : -1)];
        HashSet<int> taken = [.. matches];
        MatchByPlace((was, row) => old[was].Values == now[row].Values && DiffersInOneTest(was, row));
        MatchByPlace(DiffersInOneTest);
        return matches;

        bool DiffersInOneTest(int was, int row) =>
            old[was].Tests.Split('\n').Zip(now[row].Tests.Split('\n')).Count(test => test.First != test.Second) <= 1;

        void MatchByPlace(Func<int, int, bool> isAlike)
        {
            for (int row = 0, previous = -1; row < matches.Length; row++)
            {
                if (matches[row] < 0)
                {
                    IEnumerable<int> next = Enumerable.Range(previous + 1, Reach).TakeWhile(was => was < old.Count && !taken.Contains(was));
                    taken.Add(matches[row] = next.FirstOrDefault(was => isAlike(was, row), -1));
                }

                previous = matches[row] < 0 ? previous : matches[row];
            }
        }
    }
}
