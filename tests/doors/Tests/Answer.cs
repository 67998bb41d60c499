using System.Net;
using System.Text.Json.Nodes;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Doors;

/// <summary>A response. Each way to read it first asserts the status that goes with it.</summary>
public sealed record Answer(HttpStatusCode Status, string Text)
{
    public JsonNode Json => JsonNode.Parse(TextOf(HttpStatusCode.OK))!;

    public IHtmlDocument Page => new HtmlParser().ParseDocument(TextOf(HttpStatusCode.OK));

    public decimal Premium => (decimal)Json["premium"]!;

    public string? Other => (string?)Json["other"];

    public Dictionary<string, string> Errors => JsonNode.Parse(TextOf(HttpStatusCode.BadRequest))!["errors"]!.AsObject()
        .ToDictionary(each => each.Key, each => string.Join('\n', each.Value!.AsArray().Select(message => (string?)message)));

    /// <summary>Asserts that this field alone is at fault, and gives its message.</summary>
    public string OnlyErrorAt(string field)
    {
        Assert.Equal([field], Errors.Keys);
        return Errors[field];
    }

    private string TextOf(HttpStatusCode expected)
    {
        Assert.True(Status == expected, $"{(int)Status}: {Text}");
        return Text;
    }
}
