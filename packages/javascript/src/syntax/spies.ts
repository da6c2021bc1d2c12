/** The calls that take an object and the name of one of its members. */
export const SPIES: RegExp =
  /(^|\.)(spyOn(Property)?|stub|spy|replace(Property|Getter|Setter)|mock\.(method|getter|setter|property)|(sinon|sandbox|td)\.replace)$/;
