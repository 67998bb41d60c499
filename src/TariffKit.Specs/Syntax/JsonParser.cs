namespace TariffKit.Specs.Syntax;

/// <summary>
/// JSON with comments and trailing commas, keeping each value's position. System.Text.Json gives no positions,
/// and often fails to load inside a generator.
/// </summary>
internal sealed class JsonParser
{
    private readonly JsonScanner _scanner;
    private readonly ProblemList _problems;

    private JsonParser(string text, ProblemList problems) => (_scanner, _problems) = (new JsonScanner(text, problems), problems);

    /// <summary>Null when the text cannot be read to its end.</summary>
    public static SpecNode? Parse(string text, ProblemList problems)
    {
        try
        {
            var parser = new JsonParser(text, problems);
            parser._scanner.SkipSpace();
            SpecNode root = parser.ReadValue(1, inArray: false);
            return parser._scanner.AtEnd ? root : throw parser._scanner.Expected("the end of the file");
        }
        catch (UnreadableException)
        {
            return null;
        }
    }

    private SpecNode ReadValue(int depth, bool inArray)
    {
        Position start = _scanner.Here;
        if (_scanner.Next is '{' or '[' && depth > SpecLimits.Depth)
        {
            throw _scanner.Stop(Rule.Limit, start, $"Values are nested more than {SpecLimits.Depth} deep.");
        }

        return _scanner.Take('{') ? ReadObject(start, depth) : _scanner.Take('[') ? ReadArray(start, depth) : _scanner.ReadScalar(inArray);
    }

    private SpecNode ReadArray(Position start, int depth)
    {
        var items = new List<SpecNode>();
        int close;
        for (close = _scanner.Here.Offset; !_scanner.Take(']'); close = _scanner.Here.Offset)
        {
            items.Add(ReadValue(depth + 1, inArray: true));
            TakeComma(']');
        }

        return new SpecNode(JsonKind.Array, "", start) { Items = items, End = close + 1 };
    }

    private SpecNode ReadObject(Position start, int depth)
    {
        var members = new List<(SpecNode, SpecNode)>();
        var lines = new Dictionary<string, int>(StringComparer.Ordinal);
        int close;
        for (close = _scanner.Here.Offset; !_scanner.Take('}'); close = _scanner.Here.Offset)
        {
            SpecNode key = _scanner.Next == '"' || Typography.IsQuote(_scanner.Next) ? _scanner.ReadScalar(false) : throw _scanner.Expected("a key in double quotes, or '}'");
            SpecNode value = _scanner.Take(':') ? ReadValue(depth + 1, inArray: false) : throw _scanner.Expected("':'");
            if (lines.TryGetValue(key.Text, out int line))
            {
                _problems.Add(Rule.DuplicateKey, key.Position, $"{key} is already given on line {line}; keep one of the two.");
            }
            else
            {
                lines.Add(key.Text, key.Position.Line);
                members.Add((key, value));
            }

            TakeComma('}');
        }

        return new SpecNode(JsonKind.Object, "", start) { Members = members, End = close + 1 };
    }

    private void TakeComma(char close)
    {
        if (Typography.IsDash(_scanner.Next) || Typography.IsQuote(_scanner.Next))
        {
            Typography.Report(_scanner.Next, _scanner.Here, _problems);
            throw new UnreadableException();
        }

        if (!_scanner.Take(',') && _scanner.Next != close)
        {
            throw _scanner.Expected($"',' or '{close}'");
        }
    }
}
