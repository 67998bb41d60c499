using TariffKit.Tool.Books;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>The contracts that share a value, under its first spelling.</summary>
internal sealed class GroupTotal(string name)
{
    public string Name { get; } = name;

    /// <summary>Those that both editions price.</summary>
    public long Compared { get; private set; }

    public Change Total { get; private set; }

    public Refusals Refusals { get; } = new();

    public void Add(Change change)
    {
        Compared++;
        Total = Total.Plus(change);
    }
}

/// <summary>Sorts contracts by one column of the book. Letter case and stray spaces do not count, as in headers.</summary>
internal sealed class Groups(string header)
{
    public const int MaxCount = 1000, MaxNameLength = 1000;

    private readonly OrderedDictionary<string, GroupTotal> _all = [];

    public string Header { get; } = Wording.Tidy(header);

    /// <summary>Equal ones stay in the book's order.</summary>
    public IEnumerable<GroupTotal> LargestFirst => _all.Values.OrderByDescending(group => group.Total.Old);

    /// <summary>The group of the contract at hand.</summary>
    public GroupTotal Of(Book book)
    {
        string name = book.Group, key = Wording.Key(name);
        if (_all.TryGetValue(key, out GroupTotal? group))
        {
            return group;
        }

        if (key.Length > MaxNameLength)
        {
            throw new UnusableInputException(Texts.GroupNameTooLong.Fill(book.RowNumber, Header, Mention.Characters(MaxNameLength)));
        }

        return _all.Count < MaxCount
            ? _all[key] = new GroupTotal(Wording.Tidy(name))
            : throw new UnusableInputException(Texts.TooManyGroups.Fill(book.RowNumber, Header, (decimal)MaxCount));
    }
}
