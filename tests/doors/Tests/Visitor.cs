using System.Net;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Doors;

/// <summary>A client that keeps cookies and submits forms as a browser does. Fields are written unescaped: a=1&amp;b=2.</summary>
public sealed class Visitor(Uri address, Func<string>? log = null) : IDisposable
{
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };

    public static KeyValuePair<string, string>[] Fields(string fields) =>
    [
        .. fields.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(field => field.Split('=', 2))
            .Select(parts => KeyValuePair.Create(parts[0], parts[1])),
    ];

    public Task<Answer> GetAsync(string route, string fields = "", string culture = "en-US")
    {
        IEnumerable<string> query =
            Fields(fields).Select(field => $"{Uri.EscapeDataString(field.Key)}={Uri.EscapeDataString(field.Value)}");
        return SendAsync($"{route}?{string.Join('&', query)}", null, culture);
    }

    public Task<Answer> PostAsync(string route, string fields, string culture = "en-US") =>
        SendAsync(route, new FormUrlEncodedContent(Fields(fields)), culture);

    public Task<Answer> PostJsonAsync(string route, string json, string culture = "en-US") =>
        SendAsync(route, new StringContent(json, Encoding.UTF8, "application/json"), culture);

    public Task<Answer> PostMultipartAsync(string route, string fields, string? fileField = null)
    {
        var content = new MultipartFormDataContent();
        foreach ((string name, string value) in Fields(fields))
        {
            content.Add(new StringContent(value), name);
        }

        content.Add(new ByteArrayContent("2"u8.ToArray()), fileField ?? "scan", "scan.txt");
        return SendAsync(route, content, "en-US");
    }

    /// <summary>Loads a page, types into its controls, and submits its form.</summary>
    public async Task<Answer> SubmitAsync(string route, string typed, string culture = "en-US")
    {
        IHtmlFormElement form = (await GetAsync(route, "", culture)).Page.Forms.Single();
        foreach ((string name, string value) in Fields(typed))
        {
            form.QuerySelector($"[name='{name}']")!.SetAttribute("value", value);
        }

        List<KeyValuePair<string, string>> fields = [];
        foreach (IElement control in form.QuerySelectorAll("[name]:not([type=checkbox]), [name][checked]"))
        {
            string? value = control switch
            {
                IHtmlSelectElement select => (select.QuerySelector("[selected]") ?? select.Options[0]).GetAttribute("value"),
                IHtmlTextAreaElement area => area.Value,
                _ => control.GetAttribute("value"),
            };
            fields.Add(KeyValuePair.Create(control.GetAttribute("name")!, value ?? ""));
        }

        return await SendAsync(route, new FormUrlEncodedContent(fields), culture);
    }

    public async Task<Answer> SendAsync(string route, HttpContent? content, string culture = "en-US")
    {
        using var request = new HttpRequestMessage(content is null ? HttpMethod.Get : HttpMethod.Post, route) { Content = content };
        request.Headers.Add("Accept-Language", culture);
        using HttpResponseMessage response = await _client.SendAsync(request);
        string text = await response.Content.ReadAsStringAsync();
        return new Answer(response.StatusCode, response.StatusCode == HttpStatusCode.InternalServerError ? text + log?.Invoke() : text);
    }

    public void Dispose() => _client.Dispose();
}
