using TariffKit.AspNetCore.Targets;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Routes;

/// <summary>Finds the value of the query's <c>factor</c> that brings a contract nearest to its <c>premium</c>.</summary>
internal static class TargetRoute
{
    public static IResult Answer(TariffContract contract, HttpRequest request)
    {
        IQueryCollection query = request.Query;
        if (!decimal.TryParse(query["premium"], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal target))
        {
            return PageCall.Refuse("premium", TariffErrorCodes.InvalidValue, Texts.NotATarget);
        }

        int? decimals = int.TryParse(query["decimals"], NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : null;
        if (query.ContainsKey("decimals") && decimals is null or > FactorValues.MostDecimals)
        {
            return PageCall.Refuse("decimals", TariffErrorCodes.InvalidValue, Texts.NotDecimals);
        }

        string path = "factors." + query["factor"];
        TariffFieldState? factor =
            contract.GetFieldStates().FirstOrDefault(state => state.Field.Path.Equals(path, StringComparison.OrdinalIgnoreCase));
        if (factor is null || factor.Applies == false)
        {
            return PageCall.Refuse("factor", TariffErrorCodes.InvalidValue, Texts.NoSuchFactor);
        }

        FactorValues? values = FactorValues.Of(factor, decimals);
        if (values is null || values.IsEmpty)
        {
            return PageCall.Refuse("decimals", TariffErrorCodes.OutOfRange, values is null ? Texts.TooManyValues : Texts.NoValues);
        }

        TargetMatch? match =
            TargetSearch.Run(contract, path, values, target, out IReadOnlyList<TariffError> refusal, request.HttpContext.RequestAborted);
        return match is null ? PageCall.Refuse(refusal) : PageCall.Json(match);
    }
}
