namespace TariffKit.Requests;

// A request as any JSON reader hands it over. Its other nodes are strings, booleans, null and lists of nodes.

/// <summary>Members in order, repeats included.</summary>
internal sealed class RequestObject : List<KeyValuePair<string, object?>>
{
    public void Add(string key, object? value) => Add(new KeyValuePair<string, object?>(key, value));

    public override string ToString() => "{…}";
}

/// <summary>A number as it was written, so that no digit is lost before the field can name the fault.</summary>
internal sealed record RequestNumber(string Text)
{
    public override string ToString() => Text;
}
